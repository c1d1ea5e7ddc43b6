package teplo.intake.format;

import java.util.List;
import java.util.Set;

/** Reads one format of file. It knows nothing of projects; {@link Formats} lists all the readers. */
interface FormatReader {
    /** The extensions of its files, in lower case and without the dot. */
    Set<String> extensions();

    /** The parts of one file. Leave the work to the parts where that can be done, as most files of a folder go unread. */
    List<Part> parts(Entry file, Folder folder);
}
