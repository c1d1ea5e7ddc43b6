# Where the cluster's own Kafka and PostgreSQL are. The secret `teplo` holds the rest: see docs/operations.md.
apiVersion: v1
kind: ConfigMap
metadata:
  name: teplo
data:
  KAFKA_BOOTSTRAP_SERVERS: kafka.kafka.svc:9092
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres.postgres.svc:5432/teplo
