package genehull.spreadsheet.xlsx;

/** The two sets of namespaces of Office Open XML. */
enum Dialect {
    TRANSITIONAL("http://schemas.openxmlformats.org/", "/2006/"),
    STRICT("http://purl.oclc.org/ooxml/", "/");

    private final String root;
    private final String edition;

    Dialect(String root, String edition) {
        this.root = root;
        this.edition = edition;
    }

    String main() {
        return root + "spreadsheetml" + edition + "main";
    }

    String links() {
        return root + "officeDocument" + edition + "relationships";
    }

    /** That of a part of DrawingML, such as {@code chart}. */
    String drawing(String part) {
        return root + "drawingml" + edition + part;
    }
}
