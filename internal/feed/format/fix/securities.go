package fix

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"

	"rulecheck/internal/feed/format"
)

// messageWriter turns one piece's messages into rows.
type messageWriter struct {
	dialect
	to *keyedWriter
}

var productKey, kindKey, sideKey, actionKey = []byte("product"), []byte("kind"), []byte("side"), []byte("980")

func (w *messageWriter) write(m *message) error {
	switch {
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
	case string(m.kind) == "d", string(m.kind) == "BP":
		return w.writeSecurity(m, m.fields, nil)
	case slices.Contains([]string{"y", "BK", "AA", "BR"}, string(m.kind)): // Lists, of derivatives too, and their updates.
		return w.writeList(m)
	}
	return w.writeOther(m)
}

func (w *messageWriter) refuse(m *message, why format.Problem) error {
	return w.to.unreadable(m.line, bytes.ReplaceAll(m.text, []byte{1}, []byte{'|'}), why)
}

// writeOther has the report count a message among the other products' rows.
func (w *messageWriter) writeOther(m *message) error {
	w.to.set(productKey, append([]byte("35="), m.kind...))
	w.to.set(kindKey, []byte("message"))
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
	if stated == 0 {
		return w.writeOther(m)
	}
	starts = append(starts, len(m.fields))
	for i := range stated {
		if err := w.writeSecurity(m, m.fields[starts[i]:starts[i+1]], header); err != nil {
			return err
		}
	}
	return nil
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
	tags := [...]int{55, 200, 201, 202, 541}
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

func (w *messageWriter) writeSecurity(m *message, own, inherited []field) error {
	if tag := statedTwice(own); tag != 0 {
		return w.refuse(m, format.Problem{Reason: fmt.Sprintf("tag %d has two values for one security", tag)})
	}
	var security instrument
	var asset, group, symbol, event []byte
	keep := func(kept *[]byte, value []byte) {
		if len(*kept) == 0 {
			*kept = value
		}
	}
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
			case 6937:
				keep(&asset, f.value)
			case 1151:
				keep(&group, f.value)
			case 55:
				keep(&symbol, f.value)
			case 167:
				keep(&security.securityType, f.value)
			case 461:
				keep(&security.cfi, f.value)
			case 201:
				keep(&security.putOrCall, f.value)
			case 555:
				security.hasLegs = string(f.value) != "0"
			}
			w.to.set(f.tag, f.value)
		}
	}
	for _, code := range [][]byte{asset, group, symbol} {
		w.to.set(productKey, code)
	}
	security.addTo(w.to)
	return w.to.row(m.line)
}
