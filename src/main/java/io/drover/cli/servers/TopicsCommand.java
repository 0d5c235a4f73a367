package io.drover.cli.servers;

import io.drover.cli.Deployment;
import io.drover.cli.ExitCode;
import io.drover.cli.KafkaOptions;
import io.drover.cli.Subcommand;
import io.drover.client.TopicSetup;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Does what a worker does at start-up, for pools that start at no workers. */
@Command(description = "Create the topics that are missing.")
public final class TopicsCommand extends Subcommand {
    @Option(names = "--partitions", paramLabel = "N", description = "Default: 12.")
    private int partitions = TopicSetup.DEFAULT_PARTITIONS;

    @Option(
            names = "--request-partitions",
            paramLabel = "N",
            description = "Of the request topic alone; give 1 for the share intake.")
    private @Nullable Integer requestPartitions;

    @Option(names = "--replication-factor", paramLabel = "N", description = "Default: the broker's.")
    private @Nullable Short replicationFactor;

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() {
        return new Deployment(kafka).run(connection -> {
            TopicSetup setup = new TopicSetup(
                    connection.topics(),
                    requestPartitions == null ? partitions : requestPartitions,
                    partitions,
                    Optional.ofNullable(replicationFactor));
            try (Admin admin = connection.admin()) {
                List<NewTopic> missing = setup.missing(admin);
                setup.createMissing(admin);
                for (NewTopic topic : setup.all()) {
                    commandLine().getOut().println(topic.name() + (missing.contains(topic) ? " created" : " exists"));
                }
            }
            return ExitCode.OK;
        });
    }
}
