package teplo.worker;

import io.quarkus.arc.properties.IfBuildProperty;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The lane of studies, in the service that configures its channel. */
@Singleton
@IfBuildProperty(name = "mp.messaging.incoming.studies.connector", stringValue = "smallrye-kafka")
public class StudyLane {
    private final Worker worker;
    private final RecentAnswers answers = new RecentAnswers();

    @Inject
    StudyLane(Worker worker) {
        this.worker = worker;
    }

    @Incoming("studies")
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    public CompletionStage<Void> study(Message<byte[]> record) {
        return worker.take("studies", record, request -> worker.serve(request, answers));
    }
}
