{{- /* Renders nothing. It refuses values that are each valid, and wrong together. */ -}}
{{- $kafka := .Values.kafka }}
{{- $strimzi := .Values.strimzi }}
{{- $provider := .Values.topics.provider }}
{{- if not $kafka.bootstrapServers }}
  {{- fail "kafka.bootstrapServers is empty. Set it to the brokers' host:port." }}
{{- end }}
{{- if and (not $kafka.tls.enabled) (or $kafka.tls.caSecret $kafka.tls.clientSecret (eq $strimzi.user "tls")) }}
  {{- fail "A certificate is given, but kafka.tls.enabled is false. Set it to true." }}
{{- end }}
{{- if and $strimzi.user (or $kafka.sasl.mechanism $kafka.tls.clientSecret .Values.test.secret) }}
  {{- fail "strimzi.user brings its own credentials. Leave out kafka.sasl, kafka.tls.clientSecret and test.secret." }}
{{- end }}
{{- if ne (empty $kafka.sasl.mechanism) (empty $kafka.sasl.secret) }}
  {{- fail "kafka.sasl.mechanism and kafka.sasl.secret go together. Set both or neither." }}
{{- end }}
{{- if and .Values.test.secret (not (or $kafka.sasl.secret $kafka.tls.clientSecret)) }}
  {{- fail "test.secret stands in for kafka.sasl.secret or kafka.tls.clientSecret, and neither is set." }}
{{- end }}
{{- if and .Values.schemaRegistry.secret (not .Values.schemaRegistry.url) }}
  {{- fail "schemaRegistry.secret is set without schemaRegistry.url." }}
{{- end }}
{{- if and (or $strimzi.user (eq $provider "strimzi")) (not $strimzi.cluster) }}
  {{- fail "strimzi.cluster is empty. Set it to the name of the Kafka resource." }}
{{- end }}
{{- if and $strimzi.user (eq $provider "hook") }}
  {{- fail "topics.provider is hook, which runs before strimzi.user exists. Set it to strimzi or none." }}
{{- end }}
{{- if and $strimzi.user $strimzi.namespace (ne $strimzi.namespace .Release.Namespace) }}
  {{- fail (printf "strimzi.user would have its Secret in %s, where these pods cannot read it. Install into that namespace, or copy a user's Secret and name it under kafka." $strimzi.namespace) }}
{{- end }}
{{- if and .Values.monitoring.alerts.enabled (not .Values.monitoring.serviceMonitor.enabled) }}
  {{- fail "monitoring.alerts needs the labels that monitoring.serviceMonitor adds. Enable that too." }}
{{- end }}
{{- if and .Values.networkPolicy.enabled (not .Values.networkPolicy.egress) }}
  {{- fail "networkPolicy.egress is empty, so no worker could reach Kafka. Add a rule for the brokers." }}
{{- end }}
{{- if and .Values.networkPolicy.enabled .Values.monitoring.serviceMonitor.enabled (not .Values.networkPolicy.metricsFrom) }}
  {{- fail "networkPolicy.metricsFrom is empty, so Prometheus could not scrape the workers. Add a peer for it." }}
{{- end }}
{{- range list "bootstrap.servers" "group.id" }}
  {{- if hasKey $kafka.properties . }}
    {{- fail (printf "kafka.properties sets %s, which the chart sets for the workers and KEDA alike. Remove it." .) }}
  {{- end }}
{{- end }}

{{- $owners := dict }}
{{- range list "progress" "results" "control" "dead-letter" "ledger" }}
  {{- $_ := set $owners (print $kafka.topicPrefix .) (printf "the %s topic" .) }}
{{- end }}
{{- range $name, $pool := include "drover.pools" . | fromYaml }}
  {{- $scaling := $pool.scaling }}
  {{- $fixed := eq $scaling.mode "fixed" }}
  {{- $most := ternary $scaling.replicas $scaling.maxReplicas $fixed | int }}
  {{- with get $owners $pool.requestTopic }}
    {{- fail (printf "Pool %s: %s is already %s. Give it a requestTopic of its own." $name $pool.requestTopic .) }}
  {{- end }}
  {{- $_ := set $owners $pool.requestTopic (printf "the request topic of pool %s" $name) }}
  {{- if hasSuffix "-backlog" $name }}
    {{- fail (printf "Pool %s: names that end in -backlog are kept for backlog endpoints. Choose another." $name) }}
  {{- end }}
  {{- if not (dig "limits" "memory" "" $pool.resources) }}
    {{- fail (printf "Pool %s: the heap follows resources.limits.memory, which is not set." $name) }}
  {{- end }}
  {{- if and (dig "limits" "cpu" "" $pool.resources) (gt (int $pool.slots) (max 1 (ceil $pool.cpus))) }}
    {{- fail (printf "Pool %s: %v slots would be throttled by a limit of %v CPUs while their time limits run. Lower slots or raise the limit." $name $pool.slots $pool.cpus) }}
  {{- end }}
  {{- if and (eq $scaling.mode "hpa") (not $pool.cpus) }}
    {{- fail (printf "Pool %s: an HPA measures against a CPU request or limit, and resources has neither." $name) }}
  {{- end }}
  {{- if and (not $fixed) (gt (int $scaling.minReplicas) $most) }}
    {{- fail (printf "Pool %s: scaling.minReplicas is %v, above scaling.maxReplicas of %d." $name $scaling.minReplicas $most) }}
  {{- end }}
  {{- if eq $pool.intake "share" }}
    {{- if ne (int $pool.partitions) 1 }}
      {{- fail (printf "Pool %s: with %v partitions an idle share worker could not take every job. Set partitions to 1." $name $pool.partitions) }}
    {{- end }}
    {{- $consumers := mul (ceil (mulf $most 1.25)) (add1 $pool.slots) }}
    {{- if gt $consumers (int64 $kafka.shareGroupMaxSize) }}
      {{- fail (printf "Pool %s: %d workers run up to %d share consumers during a rollout, above kafka.shareGroupMaxSize of %v. Allow fewer workers, or raise it with the brokers' group.share.max.size." $name $most $consumers $kafka.shareGroupMaxSize) }}
    {{- end }}
  {{- else if gt $most (int $pool.partitions) }}
    {{- fail (printf "Pool %s: of %d workers on %v partitions some would stand idle. Raise partitions, or allow fewer workers." $name $most $pool.partitions) }}
  {{- end }}
  {{- range list "drover.slots" "drover.intake" "drover.drain-time" "drover.topic-prefix" "drover.request-topic" "drover.group-id" "drover.topics.create" "drover.registry.url" "kafka.bootstrap.servers" "quarkus.http.port" }}
    {{- if hasKey $pool.config . }}
      {{- fail (printf "Pool %s: config sets %s, which other resources have to agree with. Use the chart's own value for it." $name .) }}
    {{- end }}
  {{- end }}
{{- end }}
