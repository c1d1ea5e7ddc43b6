package teplo.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.json.Document;

class StrayEnglishTest {
    private static final StrayEnglish STRAY = new StrayEnglish(List.of(new CatalogueInfo(
            "wools", "Wools", List.of("key"), List.of("key"), List.of(Document.parse("{key: Mineral wool}")))));

    private static Set<String> find(String reply) {
        return STRAY.find(Document.parse(reply), "name: Old school");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{a: [{reason: too cold}]} | reason has no message
{group: Pipes} | group has no message
{section: A, formula: so chosen} | formula has no message
{message: is needed, text: {key: input.required}} | its message says
{message: x, text: {key: input.nonesuch}} | unknown key
{message: x, text: {key: project.foreign-to-heater, args: {type: {term: odd}}}} | unknown key or term
{warnings: [is required, two], warningTexts: [{key: input.required}]} | has 2 items, but 1
{message: x, text: {key: text.verbatim, args: {text: x}}} | is verbatim
{place: the pump, placeText: {key: place.file, args: {file: the pump}}} | takes English as a name
""")
    void findsEachKind(String reply, String finding) {
        assertThat(find(reply)).singleElement().asString().contains(finding);
    }

    @Test
    void passesMessagesLabelsAndTheWordsOfUsersAndCatalogues() {
        assertThat(find("""
                name: Old school
                material: mineral wool
                steps: [{section: Heat loss, name: Wall loss, formula: by the table, result: 1}]
                place: Old school
                placeText: {key: place.file, args: {file: Old school}}
                """)).isEmpty();
    }
}
