# Teplo on one host. After `mvn package`, with TEPLO_TOKENS and DATABASE_PASSWORD set or in .env beside this file:
#
#     docker compose -f deploy/docker/compose.yaml up --build --wait
name: teplo

x-service: &service
  restart: unless-stopped
  read_only: true
  # Kafka's compression libraries unpack their native code here.
  tmpfs: ['/tmp:exec,mode=1777']
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  mem_limit: 3g
  stop_grace_period: 45s

x-worker: &worker
  <<: *service
  environment:
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  depends_on:
    kafka: {condition: service_healthy}

services:
  gateway:
    <<: *service
    image: teplo/gateway:0.1.0
    build: {context: ../../gateway/target/quarkus-app, dockerfile: ../../../deploy/docker/Dockerfile}
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/teplo
      QUARKUS_DATASOURCE_USERNAME: teplo
      QUARKUS_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?set DATABASE_PASSWORD}
      TEPLO_TOKENS: ${TEPLO_TOKENS:?set TEPLO_TOKENS to owner:token,...}
    # Tokens travel in the clear: let a proxy with TLS face the network.
    ports: ['127.0.0.1:8080:8080']
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  demand-service:
    <<: *worker
    image: teplo/demand-service:0.1.0
    build: {context: ../../demand-service/target/quarkus-app, dockerfile: ../../../deploy/docker/Dockerfile}

  exchanger-service:
    <<: *worker
    image: teplo/exchanger-service:0.1.0
    build: {context: ../../exchanger-service/target/quarkus-app, dockerfile: ../../../deploy/docker/Dockerfile}

  network-service:
    <<: *worker
    image: teplo/network-service:0.1.0
    build: {context: ../../network-service/target/quarkus-app, dockerfile: ../../../deploy/docker/Dockerfile}

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      KAFKA_LOG_RETENTION_HOURS: '24'
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, 'kafka:9092']
      interval: 15s
      timeout: 15s
      start_period: 60s

  postgres:
    image: postgres:17.5
    restart: unless-stopped
    environment:
      POSTGRES_DB: teplo
      POSTGRES_USER: teplo
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set DATABASE_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, since the server that first creates the database answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=teplo]
      interval: 5s

volumes:
  kafka: {}
  postgres: {}
