package teplo.network;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import teplo.testkit.Bench;

class CalculationsTest {
    @TestFactory
    Stream<DynamicTest> casesExamplesAndOddInput() {
        return new Bench(new NetworkService()).standardTests();
    }
}
