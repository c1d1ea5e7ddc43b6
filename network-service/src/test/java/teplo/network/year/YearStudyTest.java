package teplo.network.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.contracts.event.Packing;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.BuildingMode;
import teplo.contracts.study.Switching;
import teplo.contracts.study.YearRequest;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

class YearStudyTest {
    private static YearRequest request(int hours, boolean exact) {
        Random random = new Random(1);
        return new YearRequest(
                Switching.NONE,
                BuildingMode.REGULATED,
                new YearRequest.Hours(
                        random.doubles(hours, -20, 12).boxed().toList(),
                        random.doubles(hours, 0.6, 1.4).boxed().toList()),
                exact);
    }

    /** The ring, with so many equal buildings at one of its nodes. */
    private static StudyBasis crowded(int buildings) {
        NetworkStage.Request ring = TestNetworks.ring();
        NetworkStage.Tap one = TestNetworks.tap("c", 3000.0 / buildings, 300.0 / buildings, false, null);
        List<NetworkStage.Tap> taps = IntStream.range(0, buildings)
                .mapToObj(i -> new NetworkStage.Tap("b" + i, one.node(), one.consumer()))
                .toList();
        return TestStudies.basis(
                new NetworkStage.Request(ring.site(), null, ring.network(), ring.sources(), taps, null),
                Collections.nCopies(buildings, new BuildingOperation(null, null, null, null, null)));
    }

    @Test
    void partsGiveTheSameResultOnAnyReplicaInAnyOrder() {
        StudyBasis basis = crowded(500);
        YearRequest request = request(60, false);
        YearStudy here = new YearStudy(Studied.of(basis), request);
        Tolerance opening = Packing.unpack(Packing.pack(here.open()), Tolerance.class);

        List<YearStudy.Part> parts = new ArrayList<>();
        for (int index = here.partCount(opening) - 1; index >= 0; index--) {
            YearStudy.Part part = new YearStudy(Studied.of(basis), request).part(opening, index);
            parts.add(0, Packing.unpack(Packing.pack(part), YearStudy.Part.class));
        }

        assertThat(parts).hasSize(4);
        assertThat(here.close(opening, parts)).isEqualTo(here.run());
    }

    @Test
    void exactIsRefusedPastItsLimit() {
        Studied studied = Studied.of(crowded(2300));

        assertThatThrownBy(() -> new YearStudy(studied, request(YearRequest.MOST_HOURS, true)))
                .hasMessageStartingWith("exact: would solve 8784 distinct hours for 2300 buildings");
    }
}
