package teplo.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                  |                        | en
            en-XA |                        | en-XA
            EN-xa |                        | en-XA
            en    | en-XA                  | en
            en-GB | en-XA                  | en
            tlh   |                        | en
            tlh   | en-XA                  | en-XA
            ''    | en-XA                  | en-XA
            -     | ;;q=x                  | en
                  | *                      | en
                  | de, en-XA;q=0.5        | en-XA
                  | en;q=0.4, en-XA;q=0.5  | en-XA
                  | en-US, en-XA;q=0.9     | en
                  | en-XA;q=0              | en
            """)
    void theQueryWinsOverTheHeaderAndEnglishIsTheLastResort(String lang, String acceptLanguage, String chosen) {
        assertThat(Languages.choose(lang, acceptLanguage).tag()).isEqualTo(chosen);
    }
}
