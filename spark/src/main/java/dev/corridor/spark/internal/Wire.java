package dev.corridor.spark.internal;

import dev.corridor.core.Polynomial;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Vector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Carries values between the driver and its executors, bit for bit and compressed. The library's
 * types are not {@code Serializable}, since that would freeze their fields, so each travels as a
 * stand-in. Spark sees only bytes, whichever serializer it is set to use.
 */
final class Wire {
  private Wire() {}

  static byte[] write(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new Output(new DeflaterOutputStream(bytes))) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("BanSerializableRead") // Only what this run's own processes wrote is read.
  static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in =
        new Input(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a message from another process cannot be read: " + e, e);
    }
  }

  private interface StandIn extends Serializable {
    Object restore() throws ReflectiveOperationException;
  }

  /** The values that are nothing but their numbers. */
  private enum Shape {
    VECTOR,
    POLYNOMIAL,
    OPTIONAL
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Numbers(Shape shape, double[] values) implements StandIn {
    @Override
    public Object restore() {
      return switch (shape) {
        case VECTOR -> Vector.of(values);
        case POLYNOMIAL -> Polynomial.of(values);
        case OPTIONAL -> DoubleStream.of(values).findAny();
      };
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sparse(int[] indices, double[] values) implements StandIn {
    @Override
    public Object restore() {
      return SparseVector.of(indices, values);
    }
  }

  /** Any record, as its components. */
  private record Components(Class<?> type, List<Object> values) implements StandIn {
    static Components of(Record value) throws ReflectiveOperationException {
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        values.add(component.getAccessor().invoke(value));
      }
      return new Components(value.getClass(), values);
    }

    @Override
    public Object restore() throws ReflectiveOperationException {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      return canonical.newInstance(values.toArray());
    }
  }

  private static final class Output extends ObjectOutputStream {
    Output(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) throws IOException {
      if (value instanceof Vector vector) {
        return new Numbers(Shape.VECTOR, vector.toArray());
      } else if (value instanceof SparseVector sparse) {
        return new Sparse(
            IntStream.range(0, sparse.size()).map(sparse::index).toArray(),
            IntStream.range(0, sparse.size()).mapToDouble(sparse::value).toArray());
      } else if (value instanceof Polynomial polynomial) {
        return new Numbers(Shape.POLYNOMIAL, polynomial.bernstein());
      } else if (value instanceof OptionalDouble optional) {
        return new Numbers(Shape.OPTIONAL, optional.stream().toArray());
      } else if (value instanceof Optional<?> optional) {
        return new Maybe(List.copyOf(optional.stream().toList()));
      }
      try {
        return value instanceof Record parts ? Components.of(parts) : value;
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
    }
  }

  private record Maybe(List<Object> value) implements StandIn {
    @Override
    public Object restore() {
      return value.stream().findAny();
    }
  }

  private static final class Input extends ObjectInputStream {
    Input(InputStream in) throws IOException {
      super(in);
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object value) throws IOException {
      try {
        return value instanceof StandIn standIn ? standIn.restore() : value;
      } catch (ReflectiveOperationException e) {
        throw new InvalidObjectException(e.toString());
      }
    }
  }
}
