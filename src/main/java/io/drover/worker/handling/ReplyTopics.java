package io.drover.worker.handling;

import io.drover.client.TopicSetup;
import io.drover.contract.Topics;
import io.drover.job.ErrorCode;
import io.drover.job.InvalidRequestException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.TopicAuthorizationException;

/** Decides which topics a request may send its result to. */
public final class ReplyTopics {
    private static final int LONGEST_NAME = 249;
    private static final int MOST_CACHED = 1000;

    private final Optional<Pattern> pattern;
    private final List<String> reserved;
    private final Admin admin;
    private final Set<String> knownToExist = ConcurrentHashMap.newKeySet();

    public ReplyTopics(Optional<Pattern> pattern, Topics topics, Admin admin) {
        this.pattern = pattern;
        this.reserved =
                List.of(topics.requests(), topics.progress(), topics.control(), topics.deadLetter(), topics.ledger());
        this.admin = admin;
    }

    /** Throws {@link InvalidRequestException} unless the topic is allowed and exists. */
    void check(String topic) {
        if (topic.length() > LONGEST_NAME
                || reserved.contains(topic)
                || pattern.filter(allowed -> allowed.matcher(topic).matches()).isEmpty()) {
            throw new InvalidRequestException(ErrorCode.NOT_ALLOWED.at(
                    "replyTopic",
                    topic,
                    "Results may not be sent to this topic.",
                    pattern.map(allowed -> "Name a topic of your own that matches " + allowed + ".")
                            .orElse("Leave it out, or have the operator set drover.reply-topic-pattern.")));
        }
        if (!knownToExist.contains(topic) && !exists(topic)) {
            throw new InvalidRequestException(ErrorCode.MISSING.at(
                    "replyTopic", topic, "There is no such topic that the worker may see.", "Create it first."));
        }
    }

    /** Asks the broker afresh. */
    boolean exists(String topic) {
        knownToExist.remove(topic);
        try {
            if (!TopicSetup.exists(admin, topic)) {
                return false;
            }
        } catch (InvalidTopicException | TopicAuthorizationException e) {
            return false;
        }
        if (knownToExist.size() >= MOST_CACHED) {
            knownToExist.clear();
        }
        knownToExist.add(topic);
        return true;
    }
}
