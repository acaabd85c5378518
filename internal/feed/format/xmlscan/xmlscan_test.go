package xmlscan_test

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/testkit"
)

func scanned(ctx context.Context, document string) (string, error) {
	var b strings.Builder
	err := xmlscan.EachToken(ctx, formattest.Stream([]byte(document)), func(x *xmlscan.Scanner) error {
		switch x.Kind {
		case xmlscan.Start:
			fmt.Fprintf(&b, "[%d %s", x.Line(), x.Name)
			for _, a := range x.Attributes {
				fmt.Fprintf(&b, " %s=%s", a.Name, a.Value)
			}
			b.WriteString("]")
		case xmlscan.End:
			fmt.Fprintf(&b, "[/%s]", x.Name)
		case xmlscan.Text:
			b.Write(x.Text)
		}
		return nil
	})
	return b.String(), err
}

// decoded is what the standard library makes of a document.
func decoded(document string) (string, error) {
	var b strings.Builder
	d := xml.NewDecoder(strings.NewReader(document))
	for depth := 0; ; {
		line, _ := d.InputPos()
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return b.String(), nil
		} else if err != nil {
			return "", err
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth++
			fmt.Fprintf(&b, "[%d %s", line, t.Name.Local)
			for _, a := range t.Attr {
				fmt.Fprintf(&b, " %s=%s", a.Name.Local, a.Value)
			}
			b.WriteString("]")
		case xml.EndElement:
			depth--
			fmt.Fprintf(&b, "[/%s]", t.Name.Local)
		case xml.CharData:
			if depth > 0 {
				b.Write(t)
			}
		}
	}
}

const document = "<?xml version='1.0'?>\n<!DOCTYPE a [<!ELEMENT a ANY>]><a b = 'x>y' p:c=\"&lt;&#65;&#x42;\">\n<!-- <b> --><p:b/>t&amp;<![CDATA[<&]]></a >\n"

func TestTokensAcrossEveryRefill(t *testing.T) {
	for padding := 0; padding < len(document); padding += 3 {
		long := "<all>" + strings.Repeat(" ", padding) + strings.Repeat("<a "+strings.SplitN(document, "<a ", 2)[1], 500) + "</all>"
		want, err := decoded(long)
		testkit.Must(t, err)
		got, err := scanned(t.Context(), long)
		testkit.Must(t, err)
		testkit.Equal(t, want, got)
	}
}

func TestWhatIsNotXML(t *testing.T) {
	for _, bad := range []string{"<a>", "<a></b>", "</a>", "<a b></a>", "<a b=1/>", "<a b='<'/>", "<a>&nbsp;</a>", "<a>&</a>", "<a/>text", "<a/><", "<>", "<a><!-- ", "<a><!x></a>", "<a<b/>", `<a b"="/>`} {
		if _, err := scanned(t.Context(), bad); !errors.As(err, new(xmlscan.SyntaxError)) {
			t.Errorf("%q gives %v", bad, err)
		}
	}
}

// FuzzScanner compares with the standard library where both accept a document.
// They differ by design on namespaces, carriage returns and declarations.
func FuzzScanner(f *testing.F) {
	f.Add(document)
	f.Add(`<a b='x>y' c="&lt;&#65;">` + "\n<b/>t&amp;<![CDATA[<&]]></a >")
	f.Fuzz(func(t *testing.T, text string) {
		got, err := scanned(t.Context(), text)
		if err != nil || strings.ContainsAny(text, ":\r?") || strings.Contains(text, "xmlns") || strings.Count(text, "<!") > strings.Count(text, "<![CDATA[") {
			return
		}
		if want, err := decoded(text); err == nil {
			testkit.Equal(t, want, got)
		}
	})
}
