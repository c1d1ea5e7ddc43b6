# The image of one service. From the repository's root, after `mvn package`:
#
#     docker build -f deploy/docker/Dockerfile -t teplo/gateway:0.1.0 gateway/target/quarkus-app
#
# The context is the service's packaged folder, so the image holds the very jars that the tests ran.
FROM eclipse-temurin:17-jre-noble

WORKDIR /app
# The libraries change least, and so have a layer of their own.
COPY lib/ lib/
COPY quarkus-run.jar ./
COPY app/ app/
COPY quarkus/ quarkus/

ENV LANG=C.UTF-8
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_HTTP_PORT=8080
ENV JAVA_TOOL_OPTIONS="-XX:MaxRAMPercentage=75 -XX:+UseSerialGC -Djava.awt.headless=true"

# A number, so that Kubernetes can verify runAsNonRoot. The user owns no file and writes only to /tmp.
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "quarkus-run.jar"]
