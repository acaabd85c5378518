package fix

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/text/lazy"
)

var fixmlTag = lazy.Regexp(`<(\w+:)?(FIXML|Instrmt|DerivInstrmt)\b`)

// IsFIXML reports whether a text is XML with FIXML's tags near its start.
func IsFIXML(in format.Input) bool {
	return xmlscan.Is(in) && fixmlTag().Match(in.Lead[:min(len(in.Lead), format.HeadSize)])
}

// ReadFIXML makes a row of each element that holds an Instrmt. The
// instrument's attributes keep their names; those of its neighbours become
// Undly.Sym, Evnt.7 (the date of event type 7), Full.6 (the price of entry
// type 6) and so on. In a DerivSecList, a row inherits what the list says of
// its series.
func ReadFIXML(ctx context.Context, in format.Input) (*format.Table, error) {
	var fragments []fragment
	learnt := false
	t, err := keyedTable(ctx, "fixml", func(use func(*record) error) error {
		m := fixmlReader{use: use}
		err := xmlscan.EachToken(ctx, in.Stream, m.take)
		if !learnt {
			fragments, learnt = m.fragments, true
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	t.Drawn = []string{"SecTyp", "CFI", "PutCall"}
	tallyLists(t, func(b *format.Block) []fragment {
		if b.First > 1 {
			return nil
		}
		return fragments
	})
	return t, nil
}

type fixmlReader struct {
	use        func(*record) error
	messages   []fixmlMessage // what is in force at each open element
	instrument record
	depth      int // of the element that holds the instrument, or 0

	series      record
	seriesDepth int // of the open DerivSecList, or 0
	seriesUsed  bool

	fragments []fragment
	listDepth int // of the open list, or 0
}

// fixmlMessage is what the elements around an instrument say of it.
type fixmlMessage struct{ date, action string }

func (m *fixmlReader) take(x *xmlscan.Scanner) error {
	switch x.Kind {
	case xmlscan.Start:
		return m.start(x)
	case xmlscan.End:
		return m.end(x)
	}
	return nil
}

func (m *fixmlReader) start(x *xmlscan.Scanner) error {
	var message fixmlMessage
	if len(m.messages) > 0 {
		message = m.messages[len(m.messages)-1]
	}
	for _, a := range x.Attributes {
		switch string(a.Name) {
		case "BizDt":
			message.date = string(a.Value)
		case "UpdActn", "ListUpdActn":
			message.action = string(a.Value)
		}
	}
	m.messages = append(m.messages, message)
	m.countInList(x)
	switch string(x.Name) {
	case "Instrmt":
		if err := m.finish(); err != nil {
			return err
		}
		m.instrument.line, m.depth = x.Line(), max(x.Depth()-1, 1)
	case "DerivSecList", "DerivSecListUpd":
		m.series, m.seriesDepth, m.seriesUsed = record{}, x.Depth(), false
		return nil
	case "DerivInstrmt":
		m.series.line = x.Line()
	case "RelSym":
		return nil
	}
	if m.depth > 0 {
		gather(&m.instrument, x, message)
	} else if m.seriesDepth > 0 {
		gather(&m.series, x, message)
	}
	if len(m.instrument.keys)+len(m.series.keys) > format.MaxLine/8 {
		return format.AtLine(x.Line(), format.ErrLongLine)
	}
	return nil
}

// countInList keeps what each list says of its length, and how long it is.
func (m *fixmlReader) countInList(x *xmlscan.Scanner) {
	switch string(x.Name) {
	case "SecList", "SecListUpd", "DerivSecList", "DerivSecListUpd":
		f := fragment{list: string(x.Name) + " " + string(x.Attribute("ReqID")), line: x.Line(), last: string(x.Attribute("LastFragment"))}
		f.setTotal(x.Attribute("TotNoReltdSym"))
		m.fragments, m.listDepth = append(m.fragments, f), x.Depth()
	case "Instrmt":
		if m.listDepth > 0 {
			m.fragments[len(m.fragments)-1].securities++
		}
	}
}

func (m *fixmlReader) end(x *xmlscan.Scanner) error {
	if x.Depth() < m.listDepth {
		m.listDepth = 0
	}
	m.messages = m.messages[:len(m.messages)-1]
	if x.Depth() < m.depth {
		if err := m.finish(); err != nil {
			return err
		}
	}
	if x.Depth() >= m.seriesDepth {
		return nil
	}
	series := m.series
	if m.series, m.seriesDepth = (record{}), 0; m.seriesUsed || series.line == 0 {
		return nil
	}
	return m.write(&series) // A series with no strikes still states its terms.
}

func gather(r *record, x *xmlscan.Scanner, message fixmlMessage) {
	prefix := string(x.Name) + "."
	switch string(x.Name) {
	case "Evnt":
		r.add(prefix+string(x.Attribute("EventTyp")), string(x.Attribute("Dt")))
		return
	case "Full":
		r.add(prefix+string(x.Attribute("Typ")), string(x.Attribute("Px")))
		return
	case "Instrmt", "DerivInstrmt":
		if prefix = ""; message.date != "" {
			r.add("BizDt", message.date)
		}
		if message.action != "" {
			r.add("UpdActn", message.action)
		}
	}
	for _, a := range x.Attributes {
		r.add(prefix+string(a.Name), string(a.Value))
		switch string(a.Name) {
		case "ID", "Sym", "MMY", "MatDt", "PutCall", "StrkPx":
			if prefix == "" && !bytes.Equal(x.Attribute(string(a.Name)), a.Value) {
				r.text, r.problem = "<"+string(x.Name)+">", format.Problem{Reason: string(a.Name) + " has two values for one security"}
			}
		}
	}
}

func (m *fixmlReader) finish() error {
	if m.depth == 0 {
		return nil
	}
	r := &m.instrument
	r.keys, r.values = append(r.keys, m.series.keys...), append(r.values, m.series.values...)
	r.text, r.problem = cmp.Or(r.text, m.series.text), cmp.Or(r.problem, m.series.problem)
	err := m.write(r)
	m.instrument, m.depth, m.seriesUsed = record{keys: r.keys[:0], values: r.values[:0]}, 0, true
	return err
}

// write adds the kind and side, which an instrument can give in several ways.
func (m *fixmlReader) write(r *record) error {
	if len(r.keys) == 0 {
		r.text, r.problem = "<Instrmt/>", format.Problem{Reason: "the instrument has no attributes"}
		return m.use(r)
	}
	i := instrument{securityType: []byte(r.value("SecTyp")), cfi: []byte(r.value("CFI")), putOrCall: []byte(r.value("PutCall"))}
	i.hasLegs = slices.ContainsFunc(r.keys, func(key string) bool { return strings.HasPrefix(key, "Leg.") })
	if kind := i.kind(); len(kind) > 0 {
		r.add("kind", string(kind))
	}
	if side := i.side(); len(side) > 0 {
		r.add("side", string(side))
	}
	return m.use(r)
}
