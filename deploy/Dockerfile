# From the repository's root: docker build -f deploy/Dockerfile -t drover:0.1.0 .
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY schemas schemas
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:25-jdk AS runtime
ARG MODULES=java.se,jdk.crypto.ec,jdk.httpserver,jdk.incubator.vector,jdk.jfr,jdk.management,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs
RUN jlink --add-modules "$MODULES" --no-header-files --no-man-pages --generate-cds-archive --output /java

# Not Alpine: a request may be compressed with Snappy, whose native library needs glibc.
FROM debian:13-slim
COPY --from=runtime /java /opt/java
COPY --from=build /source/target/quarkus-app /opt/drover
ENV PATH=/opt/java/bin:$PATH LANG=C.UTF-8
USER 10001:10001
WORKDIR /opt/drover
EXPOSE 8080
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED", "-XX:MaxRAMPercentage=70", "-jar", "/opt/drover/quarkus-run.jar"]
CMD ["worker"]
