package dev.pagestore.web.internal.socket;

import jakarta.websocket.Extension;
import jakarta.websocket.server.ServerEndpointConfig;
import java.util.List;

/** Hands a container the connection that was made for one request. */
final class Handshake extends ServerEndpointConfig.Configurator {
  private final Connection connection;

  private Handshake(Connection connection) {
    this.connection = connection;
  }

  static ServerEndpointConfig of(Connection connection) {
    return ServerEndpointConfig.Builder.create(Connection.class, "/_pagestore/socket")
        .configurator(new Handshake(connection))
        .build();
  }

  @Override
  public <T> T getEndpointInstance(Class<T> type) {
    return type.cast(connection);
  }

  /** The servlet has checked it. */
  @Override
  public boolean checkOrigin(String origin) {
    return true;
  }

  /** None: compression would hold some 300 KB of native memory for each idle tab. */
  @Override
  public List<Extension> getNegotiatedExtensions(
      List<Extension> installed, List<Extension> requested) {
    return List.of();
  }
}
