package grader.lang.aps.syntax;

import grader.lang.source.Position;
import java.util.List;

/** A parameter. Its type is a {@link Type.Ref} when it is marked {@code var}. */
public record Parameter(String name, Type type, Position at) {
    public static List<Type> types(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::type).toList();
    }
}
