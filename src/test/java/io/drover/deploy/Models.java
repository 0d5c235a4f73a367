package io.drover.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerBehavior;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import io.strimzi.api.kafka.model.topic.KafkaTopicSpec;
import io.strimzi.api.kafka.model.user.KafkaUserSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads manifests into typed models, refusing unknown kinds, unknown keys and values of the wrong type. */
final class Models {
    private record Custom<S>(String apiVersion, String kind, ObjectMeta metadata, S spec) {}

    // KEDA publishes no Java model. These are the fields of its API and its two scalers that the chart may use.
    private record Named(String name) {}

    private record Autoscaler(HorizontalPodAutoscalerBehavior behavior) {}

    private record Advanced(Autoscaler horizontalPodAutoscalerConfig) {}

    private record ScalerSettings(
            String bootstrapServers,
            String consumerGroup,
            String topic,
            String lagThreshold,
            String activationLagThreshold,
            String offsetResetPolicy,
            String scaleToZeroOnInvalidOffset,
            String allowIdleConsumers,
            String excludePersistentLag,
            String url,
            String valueLocation,
            String targetValue,
            String activationTargetValue) {}

    private record Trigger(String type, String metricType, ScalerSettings metadata, Named authenticationRef) {}

    private record ScaledObjectSpec(
            Named scaleTargetRef,
            int minReplicaCount,
            int maxReplicaCount,
            int pollingInterval,
            int cooldownPeriod,
            Advanced advanced,
            List<Trigger> triggers) {}

    private record SecretReference(String parameter, String name, String key) {}

    private record TriggerAuthenticationSpec(List<SecretReference> secretTargetRef) {}

    private static final Map<String, Class<?>> SPECS = Map.of(
            "keda.sh/v1alpha1 ScaledObject", ScaledObjectSpec.class,
            "keda.sh/v1alpha1 TriggerAuthentication", TriggerAuthenticationSpec.class,
            "kafka.strimzi.io/v1 KafkaTopic", KafkaTopicSpec.class,
            "kafka.strimzi.io/v1beta2 KafkaTopic", KafkaTopicSpec.class,
            "kafka.strimzi.io/v1 KafkaUser", KafkaUserSpec.class,
            "kafka.strimzi.io/v1beta2 KafkaUser", KafkaUserSpec.class);
    private static final Map<String, Class<?>> RESOURCES = new HashMap<>();

    static {
        List.of(
                        ConfigMap.class,
                        Secret.class,
                        Service.class,
                        io.fabric8.kubernetes.api.model.Pod.class,
                        Deployment.class,
                        Job.class,
                        HorizontalPodAutoscaler.class,
                        NetworkPolicy.class,
                        PodDisruptionBudget.class,
                        ServiceMonitor.class,
                        PrometheusRule.class)
                .forEach(type -> RESOURCES.put(HasMetadata.getApiVersion(type) + " " + type.getSimpleName(), type));
    }

    /** The published models would otherwise collect the keys that they do not know. */
    private static final class NoSpareKeys extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public Boolean hasAnySetter(Annotated member) {
            return false;
        }
    }

    private static final ObjectMapper STRICT = JsonMapper.builder()
            .annotationIntrospector(new NoSpareKeys())
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    private Models() {}

    /** Throws {@link IllegalArgumentException}. */
    static void check(JsonNode manifest) {
        String type = manifest.path("apiVersion").asText() + " "
                + manifest.path("kind").asText();
        if (RESOURCES.containsKey(type)) {
            STRICT.convertValue(manifest, RESOURCES.get(type));
        } else if (SPECS.containsKey(type)) {
            STRICT.convertValue(
                    manifest, STRICT.getTypeFactory().constructParametricType(Custom.class, SPECS.get(type)));
        } else {
            throw new IllegalArgumentException("There is no model of " + type);
        }
    }
}
