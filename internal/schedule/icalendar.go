package schedule

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"rulecheck/internal/text/safetext"
	"rulecheck/reference"
)

// WriteICalendar writes an all-day event for each, by RFC 5545. An event's UID
// does not hold its date, so a calendar that imports a later file moves the event.
func WriteICalendar(w io.Writer, s *Schedule) error {
	if len(s.Events) == 0 {
		return errors.New("nothing that is loaded expires in this period, and an iCalendar file must have an event; give a longer --period, or load more with --chapter")
	}
	var c contentLines
	c.add("BEGIN:VCALENDAR")
	c.add("VERSION:2.0")
	c.add("PRODID:-//rulecheck//calendar//EN")
	for _, e := range s.Events {
		c.addEvent(e, s.made.UTC().Format("20060102T150405Z"))
	}
	c.add("END:VCALENDAR")
	_, err := io.WriteString(w, c.String())
	return err
}

type contentLines struct{ strings.Builder }

func (c *contentLines) addEvent(e Event, stamp string) {
	id, summary := "holiday-"+e.Date.String(), "Exchange closed: "+e.Name
	if e.Kind != Holiday {
		id = fmt.Sprintf("%s-%s-%s", e.Kind, e.Product, e.ContractMonth)
		summary = fmt.Sprintf("%s %s expires: %s", e.Product, monthInWords(e.ContractMonth), e.description())
	}
	c.add("BEGIN:VEVENT")
	c.add("UID:" + escape(id) + "@rulecheck")
	c.add("DTSTAMP:" + stamp)
	c.add("DTSTART;VALUE=DATE:" + basicDate(e.Date))
	c.add("DTEND;VALUE=DATE:" + basicDate(e.Date+1))
	c.add("SUMMARY:" + escape(summary))
	if e.Working != nil {
		c.add("DESCRIPTION:" + escape(strings.Join(e.Working, " ")))
	}
	c.add("CATEGORIES:" + string(e.Kind))
	if e.Doubt != "" {
		c.add("STATUS:TENTATIVE")
	}
	c.add("TRANSP:TRANSPARENT") // It does not make the reader busy.
	c.add("END:VEVENT")
}

// add folds a line between characters, so that no part is over 75 bytes (RFC 5545, 3.1).
func (c *contentLines) add(line string) {
	const longest = 75
	for len(line) > longest {
		cut := longest
		for !utf8.RuneStart(line[cut]) {
			cut--
		}
		c.WriteString(line[:cut] + "\r\n")
		line = " " + line[cut:]
	}
	c.WriteString(line + "\r\n")
}

var textEscapes = strings.NewReplacer(`\`, `\\`, ";", `\;`, ",", `\,`)

// escape writes a value of the type TEXT (RFC 5545, 3.3.11).
func escape(text string) string { return textEscapes.Replace(safetext.Line(text)) }

func basicDate(day reference.Date) string { return day.Time().Format("20060102") }
