package detect

import (
	"fmt"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

func TestAFileThatIsNotReadIsNamedForWhatItIs(t *testing.T) {
	for text, kind := range map[string]string{ // All are made up.
		"0 CME   20251103SF1700202511031800U2\n1 NYM  07\n":                             "a SPAN risk parameter file",
		"81NYMLO        CL        OOFC202512   202512   0006000\n":                      "a SPAN risk parameter file",
		"<?xml version='1.0'?>\n<spanFile><fileFormat>4.00</fileFormat></spanFile>":     "a SPAN risk parameter file",
		`<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office">`: "a flat OpenDocument file",
		"<!DOCTYPE html><html><body>Sign in</body></html>":                              "an HTML page",
		"%PDF-1.7\n": "a PDF document",
	} {
		_, err := readStream(t.Context(), formattest.Stream([]byte(text)), formattest.AnyHeader)
		testkit.Contains(t, fmt.Sprint(err), "this is "+kind)
	}
}

func TestASPANFileIsReadIfItsColumnsAreKnown(t *testing.T) {
	found, err := readStream(t.Context(), formattest.Stream([]byte(`<spanFile><opt h1="a" h2="1"/><opt h1="b" h2="2"/></spanFile>`)), formattest.AnyHeader)
	testkit.Must(t, err)
	testkit.Equal(t, []string{"h1", "h2"}, found.Tables[0].Columns)
}
