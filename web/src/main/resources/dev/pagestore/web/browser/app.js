import { byId, setAttributes } from "./dom.js";
import { Inspector } from "./page/inspector.js";
import { Masthead } from "./page/masthead.js";
import { Notices } from "./page/notices.js";
import { PageBody } from "./page/page-body.js";
import { startTheme } from "./page/theme.js";
import { Warning } from "./page/warning.js";
import { Session } from "./session/session.js";

const session = new Session(show);
const body = new PageBody(session);
const parts = [
  new Masthead(session),
  new Warning(session),
  new Notices(session),
  body,
  new Inspector(session),
];

function show() {
  parts.forEach((part) => part.show());
  setAttributes(byId("main"), { "aria-busy": session.isBusy() });
}

startTheme(() => body.redraw());
session.start();
