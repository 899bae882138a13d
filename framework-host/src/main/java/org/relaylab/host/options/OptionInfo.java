package org.relaylab.host.options;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.api.Command;
import org.relaylab.api.Option;
import org.relaylab.documents.Spelling;
import org.relaylab.host.plugins.Kind;

/**
 * One component of an options record.
 *
 * @param orElse its default, as an experiment writes it; empty if there is none
 */
public record OptionInfo(String name, Type type, String doc, String orElse) {
    private static final ClassValue<List<OptionInfo>> OF_RECORD = new ClassValue<>() {
        @Override
        protected List<OptionInfo> computeValue(Class<?> options) {
            return Arrays.stream(options.getRecordComponents())
                    .map(OptionInfo::of)
                    .toList();
        }
    };

    /** Returns a record's options, in order. */
    public static List<OptionInfo> of(Class<?> options) {
        return OF_RECORD.get(options);
    }

    static boolean isAmong(String name, Class<?> options) {
        return Spelling.indexOf(name, of(options).stream().map(OptionInfo::name).toList()) >= 0;
    }

    private static OptionInfo of(RecordComponent component) {
        Option option = component.getAnnotation(Option.class);
        return new OptionInfo(
                component.getName(),
                component.getGenericType(),
                option == null ? "" : option.doc(),
                option == null ? "" : option.orElse());
    }

    /** Returns whether the user must give it. */
    public boolean isRequired() {
        return orElse.isEmpty() && raw(type) != Optional.class;
    }

    /** Returns the options of the record that it holds, if it holds one. */
    public List<OptionInfo> members() {
        Type inner = type;
        while (inner instanceof ParameterizedType) {
            inner = element(inner);
        }
        return raw(inner).isRecord() && ScalarType.of(raw(inner)).isEmpty() ? of(raw(inner)) : List.of();
    }

    /** Says what happens if the user leaves it out. */
    public String describeDefault() {
        return isRequired() ? "required" : orElse.isEmpty() ? "optional" : "default " + orElse;
    }

    /** Describes its type for a user, with units where it has them. */
    public String describeType() {
        return describe(type);
    }

    private static String describe(Type type) {
        Class<?> raw = raw(type);
        if (raw == Optional.class) {
            return describe(element(type));
        }
        if (raw == List.class) {
            return "list of " + describe(element(type));
        }
        if (raw == Map.class) {
            return "map of names to " + describe(element(type));
        }
        return ScalarType.of(raw)
                .map(ScalarType::description)
                .or(() -> Kind.of(raw).map(kind -> kind.word() + " plugin"))
                .orElse(raw == Path.class ? "file" : raw == Command.class ? "command" : "map");
    }

    static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    /** Returns the type of what an Optional or a List holds, or of a Map's values. */
    static Type element(Type type) {
        return type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1]
                : Object.class;
    }
}
