package teplo.intake.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import teplo.contracts.json.Document;
import teplo.intake.table.Places;

/** Reads YAML files. */
final class YamlFiles implements FormatReader {
    @Override
    public Set<String> extensions() {
        return Set.of("yaml", "yml");
    }

    @Override
    public List<Part> parts(Entry file, Folder folder) {
        return List.of(new Part(file.stem(), Places.file(file.path())) {
            @Override
            public Optional<Document> document() {
                return Optional.of(Syntax.read(folder.text(file), file.extension()));
            }
        });
    }
}
