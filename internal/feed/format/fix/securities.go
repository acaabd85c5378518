package fix

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"sync/atomic"
	"time"

	"rulecheck/internal/feed/format"
)

// messageWriter turns one piece's messages into rows.
type messageWriter struct {
	dialect
	to *keyedWriter
	// daylessOption is set once some option has a month (200) and no day (205).
	daylessOption *atomic.Bool
}

var (
	productKey, kindKey, sideKey = []byte("product"), []byte("kind"), []byte("side")
	actionKey                    = []byte("980")
	monthAndDayKey               = []byte("200+205")
	monthEarlierKey              = []byte("205 in the month before 200")
)

func (w *messageWriter) write(m *message) error {
	switch {
	case m.isLogLine:
		return w.writeOther(m, "log text")
	case m.checksum == nil && (!m.terminated || w.checksums || bytes.HasPrefix(m.text, []byte("8="))):
		return w.refuse(m, format.Problem{Reason: "the message stops before its end", Cut: !m.terminated})
	case m.joined:
		return w.refuse(m, format.Problem{Reason: "two messages run together, with no checksum or line end between them"})
	case m.malformed:
		return w.refuse(m, format.Problem{Reason: "a field is not of the form tag=value"})
	case len(m.kind) == 0:
		return w.refuse(m, format.Problem{Reason: "the message has no type (tag 35)"})
	case w.checksums && !m.sumsUp(w.separator):
		return w.refuse(m, format.Problem{Reason: "the checksum (tag 10) is wrong, so the message has been changed"})
	case m.isSession():
		return nil
	case isRefusal(m.value(323), m.value(560)):
		return w.writeOther(m, "35="+string(m.kind)+" refusal")
	}
	switch string(m.kind) {
	case "d", "BP": // a definition, and its update
		return w.writeSecurity(m, m.fields, nil)
	case "y", "BK", "AA", "BR": // a list, a list of derivatives, and their updates
		return w.writeList(m)
	case "f": // A status message lists nothing, but may delist an option that it names in full.
		if string(m.value(965)) == delisted && m.value(200) != nil && m.value(202) != nil {
			return w.writeSecurity(m, m.fields, nil)
		}
	}
	return w.writeOther(m, "35="+string(m.kind))
}

func (w *messageWriter) refuse(m *message, why format.Problem) error {
	return w.to.unreadable(m.line, bytes.ReplaceAll(m.text, []byte{1}, []byte{'|'}), why)
}

// writeOther has the report count a message among the other products' rows.
func (w *messageWriter) writeOther(m *message, label string) error {
	w.to.set(productKey, []byte(label))
	w.to.set(kindKey, messageKind)
	return w.to.row(m.line)
}

// writeList splits the group that tag 146 counts. Each entry starts with the
// same tag, and inherits the fields before the group.
func (w *messageWriter) writeList(m *message) error {
	var starts []int
	stated, header := 0, m.fields
	for i, f := range m.fields {
		switch {
		case f.number == 146 && len(header) == len(m.fields):
			stated, _ = strconv.Atoi(string(f.value))
			header = m.fields[:i]
		case i > len(header) && f.number != 10 && f.number == m.fields[len(header)+1].number && stated > 0:
			starts = append(starts, i)
		case f.number == 55 && stated == 0:
			return w.refuse(m, format.Problem{Reason: "the list does not count its securities (tag 146)"})
		}
	}
	if len(starts) != stated {
		return w.refuse(m, format.Problem{Reason: fmt.Sprintf("the list holds %d securities where tag 146 counts %d", len(starts), stated)})
	}
	w.to.noteFragment(fragmentOf(m, stated))
	header, isSeries := withSeriesTerms(header)
	if stated == 0 && isSeries { // A series with no strikes still states its terms.
		return w.writeSecurity(m, header, nil)
	}
	if stated == 0 {
		return w.writeOther(m, "35="+string(m.kind))
	}
	starts = append(starts, len(m.fields))
	for i := range stated {
		if err := w.writeSecurity(m, m.fields[starts[i]:starts[i+1]], header); err != nil {
			return err
		}
	}
	return nil
}

// seriesTags are those by which a list of derivatives gives terms to all its
// entries, each with the tag that an entry has for the same term.
var seriesTags = map[int]int{
	1214: 55, 1216: 48, 1248: 461, 1249: 167, 1251: 200, 1252: 541, 1256: 965, 1261: 202, 1266: 231, 1267: 969, 1269: 996,
	1270: 1147, 1272: 207, 1287: 865, 1288: 866, 1289: 1145, 1299: 1194, 1317: 1193, 1323: 201,
}

// withSeriesTerms gives a series' terms the tags of an entry's, and reports whether there are any.
func withSeriesTerms(header []field) (fields []field, found bool) {
	fields = slices.Clone(header)
	for i, f := range fields {
		if tag, isTerm := seriesTags[f.number]; isTerm {
			fields[i], found = field{tag, []byte(strconv.Itoa(tag)), f.value}, true
		}
	}
	return fields, found
}

// fragmentOf returns what a list's message says of the whole list.
func fragmentOf(m *message, securities int) fragment {
	part := fragment{list: string(m.kind), line: m.line, securities: securities}
	for _, f := range m.fields {
		switch f.number {
		case 320:
			part.list += " " + string(f.value)
		case 393:
			part.setTotal(f.value)
		case 893:
			part.last = string(f.value)
		}
	}
	return part
}

// statedTwice returns a tag that names the option and has two values, or 0.
func statedTwice(fields []field) int {
	tags := [...]int{55, 200, 201, 202, 205, 541}
	var first [len(tags)][]byte
	for _, f := range fields {
		if i := slices.Index(tags[:], f.number); i >= 0 {
			if first[i] != nil && !bytes.Equal(first[i], f.value) {
				return f.number
			}
			first[i] = f.value
		}
	}
	return 0
}

// firstValue returns the first value of a tag that is not blank.
func firstValue(tag int, groups ...[]field) []byte {
	for _, fields := range groups {
		for i := range fields {
			if f := &fields[i]; f.number == tag && len(f.value) > 0 {
				return f.value
			}
		}
	}
	return nil
}

func (w *messageWriter) writeSecurity(m *message, own, inherited []field) error {
	if tag := statedTwice(own); tag != 0 {
		return w.refuse(m, format.Problem{Reason: fmt.Sprintf("tag %d has two values for one security", tag)})
	}
	first := func(tag int) []byte { return firstValue(tag, own, inherited) }
	security := instrument{securityType: first(167), cfi: first(461), putOrCall: first(201), status: first(965)}
	var event []byte
	for _, fields := range [][]field{own, inherited} {
		for _, f := range fields {
			switch f.number {
			case 9, 10, 34: // These differ in every message, and mean nothing once it is read.
				continue
			case 865:
				event = f.value
				continue
			case 866, 1145:
				w.to.set(append([]byte("event."), event...), f.value)
				continue
			case 1324: // An entry's own action outranks its list's.
				w.to.set(actionKey, f.value)
				continue
			case 555:
				security.hasLegs = string(f.value) != "0"
			}
			w.to.set(f.tag, f.value)
		}
	}
	for _, tag := range []int{6937, 1151, 55} { // the asset, the group and the symbol
		w.to.set(productKey, first(tag))
	}
	month, day, strike := first(200), first(205), first(202)
	if isOption := len(strike) > 0; isOption && len(month) == len("YYYYMM") && len(day) > 0 {
		w.to.set(monthAndDayKey, fmt.Appendf(nil, "%s%02s", month, day))
		w.to.set(monthEarlierKey, dayOfMonthBefore(month, day))
	} else if isOption && len(month) > 0 && !w.daylessOption.Load() {
		w.daylessOption.Store(true)
	}
	security.addTo(w.to, actionKey)
	return w.to.row(m.line)
}

// dayOfMonthBefore gives a month that cannot be read as it is, so that it is reported.
func dayOfMonthBefore(month, day []byte) []byte {
	const yearAndMonth = "200601"
	start, err := time.Parse(yearAndMonth, string(month))
	if err != nil {
		return month
	}
	return fmt.Appendf(nil, "%s%02s", start.AddDate(0, -1, 0).Format(yearAndMonth), day)
}
