package io.drover.contract;

import java.util.ArrayList;
import java.util.HashMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;

/** What the JSON reader and writer both ask of a schema. */
final class Schemas {
    private Schemas() {}

    /** The contract's only unions are of one type and null. */
    static Schema withoutNull(Schema schema) {
        if (!schema.isUnion()) {
            return schema;
        }
        Schema first = schema.getTypes().get(0);
        return first.getType() == Schema.Type.NULL ? schema.getTypes().get(1) : first;
    }

    /** A field's default, as the generated classes hold it. The contract's arrays and maps all default to empty. */
    static @Nullable Object defaultOf(Schema.Field field) {
        return switch (field.schema().getType()) {
            case ARRAY -> new ArrayList<>();
            case MAP -> new HashMap<>();
            case STRING -> field.defaultVal();
            default -> SpecificData.get().getDefaultValue(field);
        };
    }
}
