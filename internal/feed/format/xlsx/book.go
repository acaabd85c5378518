// Package xlsx streams the stored values of a workbook (ECMA-376), so that a
// display format can round no price and reorder no date. It holds only the
// shared strings in memory, and writes nothing to disk.
package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"
	"unicode/utf8"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/feed/source"
)

const maxSharedStrings = 512 << 20

var errSharedStrings = fmt.Errorf("the workbook's text is over the limit of %d MiB; save it as CSV", maxSharedStrings>>20)

type workbook struct {
	sheets   []*worksheet
	Date1904 bool // serial dates count from 1904

	parts map[string]source.Stream
	// uncalculated means that a program wrote the formulas and left them for
	// Excel to work out. Some such programs store a zero meanwhile.
	uncalculated bool
	text         []byte // the shared strings, end to end
	ends         []int32
}

// worksheet is a tab of a workbook.
type worksheet struct {
	Name     string
	hidden   bool
	hasCells bool // it is not a chart

	book   *workbook
	part   string
	merges []cellRange
}

type relationship struct{ kind, part string }

// openWorkbook reads the list of sheets and the strings that they share.
func openWorkbook(parts map[string]source.Stream) (*workbook, error) {
	b := &workbook{parts: parts, ends: []int32{0}}
	roots, err := b.relationships("")
	if err != nil {
		return nil, err
	}
	main := partOfKind(roots, "officeDocument")
	related, err := b.relationships(main)
	if err != nil {
		return nil, err
	}
	err = b.eachStart(main, func(x *xmlscan.Scanner) {
		switch string(x.Name) {
		case "workbookPr":
			b.Date1904 = b.Date1904 || isTrue(x.Attribute("date1904"))
		case "calcPr":
			b.uncalculated = isTrue(x.Attribute("fullCalcOnLoad"))
		case "sheet":
			to, state := related[string(x.Attribute("id"))], string(x.Attribute("state"))
			b.sheets = append(b.sheets, &worksheet{
				Name: string(x.Attribute("name")), hidden: state != "" && state != "visible", hasCells: to.kind == "worksheet" || to.kind == "",
				book: b, part: to.part,
			})
		}
	})
	if shared := partOfKind(related, "sharedStrings"); err == nil && shared != "" {
		err = b.scan(shared, b.readSharedStrings)
	}
	return b, err
}

func isTrue(value []byte) bool { return string(value) == "1" || string(value) == "true" }

// relationships gives the parts that a part refers to, by their ids.
func (b *workbook) relationships(part string) (map[string]relationship, error) {
	folder, _ := path.Split(part)
	all := map[string]relationship{}
	return all, b.eachStart(relationshipsPart(part), func(x *xmlscan.Scanner) {
		target := strings.ReplaceAll(string(x.Attribute("Target")), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		if string(x.Name) == "Relationship" {
			all[string(x.Attribute("Id"))] = relationship{path.Base(string(x.Attribute("Type"))), path.Clean("/" + target)[1:]}
		}
	})
}

func relationshipsPart(part string) string {
	folder, name := path.Split(part)
	return folder + "_rels/" + name + ".rels"
}

func partOfKind(all map[string]relationship, kind string) (part string) {
	for _, r := range all {
		if r.kind == kind {
			part = max(part, r.part)
		}
	}
	return part
}

func (b *workbook) read(part string, use func(io.Reader) error) error {
	s, ok := b.parts[strings.ToLower(part)]
	if !ok {
		return damaged(part, errors.New("the part is missing"))
	}
	return s.Read(use)
}

func damaged(part string, err error) error {
	return source.Damaged("workbook", fmt.Errorf("%s: %w", part, err))
}

// scan fails if use reaches a fault in the XML, since a sheet that is cut short
// would otherwise pass.
func (b *workbook) scan(part string, use func(*xmlscan.Scanner) error) error {
	return b.read(part, func(r io.Reader) error {
		x := xmlscan.New(r)
		err := use(x)
		if x.Err() != nil {
			return damaged(part, x.Err())
		}
		return err
	})
}

func (b *workbook) eachStart(part string, use func(*xmlscan.Scanner)) error {
	return b.scan(part, func(x *xmlscan.Scanner) error {
		for x.Next() {
			if x.Kind == xmlscan.Start {
				use(x)
			}
		}
		return nil
	})
}

func (b *workbook) readSharedStrings(x *xmlscan.Scanner) error {
	for x.Next() {
		if x.Kind == xmlscan.Start && string(x.Name) == "si" {
			b.text = appendString(b.text, x)
			if len(b.text)+4*len(b.ends) > maxSharedStrings {
				return errSharedStrings
			}
			b.ends = append(b.ends, int32(len(b.text)))
		}
	}
	return nil
}

// appendText reads to the end of the element that has just started.
func appendText(dst []byte, x *xmlscan.Scanner) []byte {
	for depth, start := x.Depth(), len(dst); x.Next() && x.Depth() >= depth; {
		if x.Kind == xmlscan.Text && len(dst)-start <= format.MaxLine {
			dst = append(dst, x.Text...)
		}
	}
	return dst
}

// appendString joins the runs of a string, and leaves out its phonetic guide.
func appendString(dst []byte, x *xmlscan.Scanner) []byte {
	start := len(dst)
	for depth := x.Depth(); x.Next() && x.Depth() >= depth; {
		switch {
		case x.Kind != xmlscan.Start:
		case string(x.Name) == "t" && len(dst)-start <= format.MaxLine:
			dst = appendText(dst, x)
		case string(x.Name) == "rPh":
			appendText(nil, x)
		}
	}
	return dst[:start+len(unescape(dst[start:]))]
}

// unescape turns each _x000D_ into its character, in place.
func unescape(text []byte) []byte {
	const length = len("_x000D_")
	if !bytes.Contains(text, []byte("_x")) {
		return text
	}
	out := text[:0]
	for i := 0; i < len(text); i++ {
		if rest := text[i:]; len(rest) >= length && rest[0] == '_' && rest[1] == 'x' && rest[length-1] == '_' {
			if code, err := strconv.ParseUint(string(rest[2:length-1]), 16, 16); err == nil {
				out, i = utf8.AppendRune(out, rune(code)), i+length-1
				continue
			}
		}
		out = append(out, text[i])
	}
	return out
}
