package fix

import (
	"bytes"
	"cmp"
	"context"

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
	walk := func(ctx context.Context, to *keyedWriter) error {
		reader := fixmlReader{to: to}
		return xmlscan.EachToken(ctx, in.Stream, reader.take)
	}
	// A key that only the last instrument has must not be overlooked.
	learner := newKeyLearner()
	if err := walk(ctx, learner); err != nil {
		return nil, err
	}
	t, err := format.NewTable("fixml", learner.keys, func(ctx context.Context, w *format.Writer) error { return walk(ctx, learner.writingTo(w)) })
	if err != nil {
		return nil, err
	}
	t.Drawn = []string{"SecTyp", "CFI", "PutCall", "Status"}
	tallyLists(t)
	return t, nil
}

// record is what the elements so far say of an instrument or a series.
type record struct {
	line    int32
	pairs   []keyedValue
	text    string // shown if there is a problem
	problem string
}

func (r *record) add(key string, value []byte) {
	r.pairs = append(r.pairs, keyedValue{[]byte(key), bytes.Clone(value)})
}

// value returns the first for a key that is not blank.
func (r *record) value(key string) []byte {
	for _, pair := range r.pairs {
		if string(pair.key) == key && len(pair.value) > 0 {
			return pair.value
		}
	}
	return nil
}

type fixmlReader struct {
	to         *keyedWriter
	envelopes  []envelope // what is in force at each open element
	instrument record
	depth      int // of the element that holds the instrument, or 0

	series      record
	seriesDepth int // of the open DerivSecList, or 0
	seriesUsed  bool

	list      fragment
	listDepth int // of the open list, or 0
}

// envelope is what the elements around an instrument say of it.
type envelope struct {
	date, action string
	listsNothing bool // the message is a request or a refusal
	isStatus     bool // it is a SecurityStatus message
}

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
	var around envelope
	if len(m.envelopes) > 0 {
		around = m.envelopes[len(m.envelopes)-1]
	}
	for _, a := range x.Attributes {
		switch string(a.Name) {
		case "BizDt":
			around.date = string(a.Value)
		case "UpdActn", "ListUpdActn":
			around.action = string(a.Value)
		}
	}
	isRequest := bytes.HasSuffix(x.Name, []byte("Req"))
	around.listsNothing = around.listsNothing || isRequest || isRefusal(x.Attribute("RspTyp"), x.Attribute("ReqRslt"))
	around.isStatus = around.isStatus || string(x.Name) == "SecStat"
	m.envelopes = append(m.envelopes, around)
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
		gather(&m.instrument, x, around)
	} else if m.seriesDepth > 0 {
		gather(&m.series, x, around)
	}
	if len(m.instrument.pairs)+len(m.series.pairs) > format.MaxLine/8 {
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
		m.list, m.listDepth = f, x.Depth()
	case "Instrmt":
		if m.listDepth > 0 {
			m.list.securities++
		}
	}
}

func (m *fixmlReader) end(x *xmlscan.Scanner) error {
	if x.Depth() < m.listDepth {
		m.to.noteFragment(m.list)
		m.listDepth = 0
	}
	m.envelopes = m.envelopes[:len(m.envelopes)-1]
	if x.Depth() < m.depth {
		if err := m.finish(); err != nil {
			return err
		}
	}
	if x.Depth() >= m.seriesDepth {
		return nil
	}
	series := m.series
	m.series, m.seriesDepth = record{}, 0
	if m.seriesUsed || series.line == 0 {
		return nil
	}
	return m.write(&series) // A series with no strikes still states its terms.
}

func gather(r *record, x *xmlscan.Scanner, around envelope) {
	prefix := string(x.Name) + "."
	switch string(x.Name) {
	case "Evnt":
		r.add(prefix+string(x.Attribute("EventTyp")), x.Attribute("Dt"))
		return
	case "Full":
		r.add(prefix+string(x.Attribute("Typ")), x.Attribute("Px"))
		return
	case "Instrmt", "DerivInstrmt":
		prefix = ""
		delists := string(x.Attribute("Status")) == delisted && x.Attribute("MMY") != nil && x.Attribute("StrkPx") != nil
		if around.listsNothing || around.isStatus && !delists {
			r.add(string(kindKey), messageKind)
		}
		if around.date != "" {
			r.add("BizDt", []byte(around.date))
		}
		if around.action != "" {
			r.add("UpdActn", []byte(around.action))
		}
	}
	for _, a := range x.Attributes {
		r.add(prefix+string(a.Name), a.Value)
		switch string(a.Name) {
		case "ID", "Sym", "MMY", "MatDt", "PutCall", "StrkPx":
			if prefix == "" && !bytes.Equal(x.Attribute(string(a.Name)), a.Value) {
				r.text, r.problem = "<"+string(x.Name)+">", string(a.Name)+" has two values for one security"
			}
		}
	}
}

func (m *fixmlReader) finish() error {
	if m.depth == 0 {
		return nil
	}
	r := &m.instrument
	r.pairs = append(r.pairs, m.series.pairs...)
	r.text, r.problem = cmp.Or(r.text, m.series.text), cmp.Or(r.problem, m.series.problem)
	err := m.write(r)
	m.instrument, m.depth, m.seriesUsed = record{pairs: r.pairs[:0]}, 0, true
	return err
}

// write adds the kind and side, which an instrument can give in several ways.
func (m *fixmlReader) write(r *record) error {
	if len(r.pairs) == 0 {
		r.text, r.problem = "<Instrmt/>", "the instrument has no attributes"
	}
	if r.problem != "" {
		return m.to.unreadable(r.line, []byte(r.text), format.Problem{Reason: r.problem})
	}
	security := instrument{securityType: r.value("SecTyp"), cfi: r.value("CFI"), putOrCall: r.value("PutCall"), status: r.value("Status")}
	for _, pair := range r.pairs {
		m.to.set(pair.key, pair.value)
		security.hasLegs = security.hasLegs || bytes.HasPrefix(pair.key, []byte("Leg."))
	}
	security.addTo(m.to, []byte("UpdActn"))
	return m.to.row(r.line)
}
