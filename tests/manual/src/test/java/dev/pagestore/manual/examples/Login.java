package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Page;

@Page(title = "Sign in")
class Login {
  record State(String user, String returnTo) {}
}
