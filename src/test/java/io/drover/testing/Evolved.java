package io.drover.testing;

import io.drover.contract.SolveRequest;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;

/** Requests as an earlier or a later version would write them. */
public final class Evolved {
    private Evolved() {}

    /** Lacks most optional fields. */
    public static GenericRecord older(SolveRequest request) {
        return rewritten(request, List.of("jobId", "gtsp", "timeLimitMillis"), List.of());
    }

    /** Has a field that this version does not know, ahead of the others. */
    public static GenericRecord newer(SolveRequest request) {
        GenericRecord record = rewritten(
                request,
                request.getSchema().getFields().stream().map(Schema.Field::name).toList(),
                List.of(new Schema.Field("colour", Schema.create(Schema.Type.STRING), "Of a later version.", "")));
        record.put("colour", "green");
        return record;
    }

    private static GenericRecord rewritten(SolveRequest request, List<String> kept, List<Schema.Field> added) {
        Schema current = request.getSchema();
        List<Schema.Field> fields = new ArrayList<>(added);
        kept.stream().map(current::getField).forEach(field -> fields.add(new Schema.Field(field, field.schema())));
        GenericRecord record = new GenericData.Record(
                Schema.createRecord(current.getName(), null, current.getNamespace(), false, fields));
        kept.forEach(name -> record.put(name, request.get(name)));
        return record;
    }
}
