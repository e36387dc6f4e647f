package shop;

import org.immutables.value.Value;

/** Immutables writes {@code ImmutableRow} from this. */
@Value.Immutable
public interface Row {
  String name();
}
