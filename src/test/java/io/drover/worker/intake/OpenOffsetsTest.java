package io.drover.worker.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.junit.jupiter.api.Test;

class OpenOffsetsTest {
    @Test
    void commitsPastTransactionMarkers() {
        OpenOffsets offsets = new OpenOffsets(null);
        offsets.read(0);
        offsets.answered(0);
        assertThat(offsets.commit(2)).isEqualTo(new OffsetAndMetadata(2));
    }

    @Test
    void theNextOwnerSkipsWhatFinishedBehindALongJob() {
        OpenOffsets next = new OpenOffsets(new OffsetAndMetadata(10, "drover1:5:0,3"));
        assertThat(LongStream.range(10, 17).filter(next::read)).containsExactly(10L, 13L, 15L, 16L);
    }

    @Test
    void skipsNothingAfterAResetOrATruncation() {
        assertThat(new OpenOffsets(new OffsetAndMetadata(10, "someone else's")).read(11))
                .isTrue();
        OpenOffsets truncated = new OpenOffsets(new OffsetAndMetadata(10, "drover1:5:0"));
        assertThat(LongStream.range(8, 13).filter(truncated::read)).hasSize(5);
    }

    @Test
    void theMetadataStaysWithinTheBrokersLimit() {
        OpenOffsets offsets = new OpenOffsets(null);
        LongStream.range(0, 5000).forEach(index -> offsets.read(index * 1_000_000));
        OffsetAndMetadata commit = offsets.commit(5_000_000_000L);
        OpenOffsets next = new OpenOffsets(commit);

        assertThat(commit.metadata().length()).isLessThan(4096);
        assertThat(LongStream.range(0, 5000).map(index -> index * 1_000_000).filter(next::read))
                .hasSize(5000);
    }

    @Property(seed = "1", tries = 300)
    void acrossAnyHandoversEachRecordIsAnsweredExactlyOnce(@ForAll long seed) {
        Random random = new Random(seed);
        int records = 60;
        Set<Long> answered = new HashSet<>();
        OffsetAndMetadata commit = new OffsetAndMetadata(0);
        while (commit.offset() < records) {
            OpenOffsets owner = new OpenOffsets(commit);
            List<Long> running = new ArrayList<>();
            long position = commit.offset();
            for (int step = random.nextInt(80); step > 0; step--) {
                if (random.nextInt(3) > 0 && position < records) {
                    if (owner.read(position)) {
                        running.add(position);
                    }
                    position++;
                } else if (!running.isEmpty()) {
                    long offset = running.remove(random.nextInt(running.size()));
                    assertThat(answered.add(offset)).isTrue();
                    owner.answered(offset);
                }
            }
            OffsetAndMetadata next = owner.commit(position);
            assertThat(next.offset()).isGreaterThanOrEqualTo(commit.offset());
            commit = next;
        }
        assertThat(answered).hasSize(records);
    }
}
