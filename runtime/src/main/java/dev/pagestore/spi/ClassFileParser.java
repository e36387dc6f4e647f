package dev.pagestore.spi;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one class file, as chapter 4 of the JVM's specification lays it out. */
final class ClassFileParser {
  private static final int PRIVATE = 0x2;
  private static final int STATIC = 0x8;
  private static final int SYNTHETIC = 0x1000;
  private static final int ANNOTATION = 0x2000;

  private final DataInputStream in;
  private final Map<Integer, Object> constants = new HashMap<>();

  /** The attributes of a class or member. */
  private static final class Attributes {
    final List<ClassFile.Annotation> annotations = new ArrayList<>();
    final List<ClassFile.Member> components = new ArrayList<>();
    final List<String> parameters = new ArrayList<>();
    final Map<Integer, String> variablesBySlot = new HashMap<>();
    @Nullable Object defaultValue;
  }

  ClassFileParser(byte[] bytes) {
    this.in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  ClassFile parse() throws IOException {
    in.skipNBytes(8); // The magic number and version.
    readConstants();
    int flags = u2();
    in.skipNBytes(4); // The class and its superclass.
    in.skipNBytes(2L * u2()); // Its interfaces.
    List<ClassFile.Member> fields = members(SYNTHETIC | STATIC);
    List<ClassFile.Member> methods = members(SYNTHETIC | PRIVATE);
    Attributes attributes = attributes(new Attributes());
    return new ClassFile(
        (flags & ANNOTATION) != 0, attributes.annotations, attributes.components, fields, methods);
  }

  private void readConstants() throws IOException {
    int count = u2();
    for (int index = 1; index < count; index++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> constants.put(index, in.readUTF());
        case 3 -> constants.put(index, in.readInt());
        case 4 -> constants.put(index, in.readFloat());
        case 5 -> constants.put(index++, in.readLong());
        case 6 -> constants.put(index++, in.readDouble());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        default -> throw new IOException("Unknown kind of constant: " + tag);
      }
    }
  }

  private List<ClassFile.Member> members(int unwantedFlags) throws IOException {
    List<ClassFile.Member> members = new ArrayList<>();
    for (int left = u2(); left > 0; left--) {
      int flags = u2();
      ClassFile.Member member = member(flags);
      if ((flags & unwantedFlags) == 0) {
        members.add(member);
      }
    }
    return members;
  }

  private ClassFile.Member member(int flags) throws IOException {
    String name = text();
    List<Integer> slots = parameterSlots(text(), (flags & STATIC) == 0 ? 1 : 0);
    Attributes attributes = attributes(new Attributes());
    List<String> names = attributes.parameters;
    if (names.isEmpty() && attributes.variablesBySlot.keySet().containsAll(slots)) {
      slots.forEach(slot -> names.add(attributes.variablesBySlot.getOrDefault(slot, "")));
    }
    return new ClassFile.Member(
        name,
        attributes.annotations,
        slots.size(),
        names.contains("") ? List.of() : names,
        attributes.defaultValue);
  }

  /** Where each parameter of a method lies among its local variables. */
  private static List<Integer> parameterSlots(String descriptor, int first) {
    List<Integer> slots = new ArrayList<>();
    int slot = first;
    int end = descriptor.startsWith("(") ? descriptor.indexOf(')') : 0;
    for (int at = 1; at < end; at++) {
      slots.add(slot);
      slot += descriptor.charAt(at) == 'J' || descriptor.charAt(at) == 'D' ? 2 : 1;
      while (descriptor.charAt(at) == '[') {
        at++;
      }
      if (descriptor.charAt(at) == 'L') {
        at = Math.max(at, descriptor.indexOf(';', at));
      }
    }
    return slots;
  }

  private Attributes attributes(Attributes into) throws IOException {
    for (int left = u2(); left > 0; left--) {
      String name = text();
      int length = in.readInt();
      switch (name) {
        case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations" -> {
          for (int count = u2(); count > 0; count--) {
            into.annotations.add(annotation());
          }
        }
        case "AnnotationDefault" -> into.defaultValue = value();
        case "Record" -> {
          for (int count = u2(); count > 0; count--) {
            into.components.add(member(0));
          }
        }
        case "MethodParameters" -> {
          for (int count = in.readUnsignedByte(); count > 0; count--) {
            into.parameters.add(constants.getOrDefault(u2(), "").toString());
            in.skipNBytes(2); // Its flags.
          }
        }
        case "Code" -> {
          in.skipNBytes(4); // The sizes of the stack and the frame.
          in.skipNBytes(in.readInt()); // The instructions.
          in.skipNBytes(8L * u2()); // The exception handlers.
          attributes(into);
        }
        case "LocalVariableTable" -> readVariables(into.variablesBySlot);
        default -> in.skipNBytes(length);
      }
    }
    return into;
  }

  private void readVariables(Map<Integer, String> bySlot) throws IOException {
    for (int left = u2(); left > 0; left--) {
      in.skipNBytes(4); // Where it is in scope.
      String name = text();
      in.skipNBytes(2); // Its type.
      bySlot.putIfAbsent(u2(), name);
    }
  }

  private ClassFile.Annotation annotation() throws IOException {
    String type = className(text());
    Map<String, Object> values = new TreeMap<>();
    for (int left = u2(); left > 0; left--) {
      values.put(text(), value());
    }
    return new ClassFile.Annotation(type, values);
  }

  private Object value() throws IOException {
    return switch (in.readUnsignedByte()) {
      case '@' -> annotation();
      case 'c' -> ClassFile.simpleName(className(text()));
      case 'e' -> {
        in.skipNBytes(2); // The enum.
        yield text();
      }
      case '[' -> {
        List<Object> items = new ArrayList<>();
        for (int left = u2(); left > 0; left--) {
          items.add(value());
        }
        yield items;
      }
      default -> constant();
    };
  }

  /** The binary name in a descriptor; empty for a primitive or an array. */
  private static String className(String descriptor) {
    return descriptor.startsWith("L")
        ? descriptor.substring(1, descriptor.length() - 1).replace('/', '.')
        : "";
  }

  private Object constant() throws IOException {
    Object constant = constants.get(u2());
    if (constant == null) {
      throw new IOException("No such constant");
    }
    return constant;
  }

  private String text() throws IOException {
    return constant().toString();
  }

  private int u2() throws IOException {
    return in.readUnsignedShort();
  }
}
