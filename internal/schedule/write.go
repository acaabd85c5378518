package schedule

import (
	"encoding/csv"
	"fmt"
	"io"
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/safetext"
)

// WriteText writes the events under a heading for each day.
func WriteText(w io.Writer, s *Schedule) error {
	var text strings.Builder
	fmt.Fprintf(&text, "Last trading days and holidays, from %s to %s\n", s.From, s.To)
	for i, e := range s.Events {
		if i == 0 || e.Date != s.Events[i-1].Date {
			fmt.Fprintf(&text, "\n%s %s\n", e.Date, e.Date.Time().Weekday())
		}
		if e.Kind == Holiday {
			fmt.Fprintf(&text, "  The exchange is closed: %s\n", e.Name)
		} else {
			fmt.Fprintf(&text, "  %-4s %s  %s\n", e.Product, monthInWords(e.ContractMonth), e.description())
		}
	}
	if len(s.Events) == 0 {
		text.WriteString("\nNothing that is loaded expires in this period.\n")
	}
	_, err := io.WriteString(w, safetext.Lines(text.String()))
	return err
}

// WriteCSV writes the events in native columns, so that the file can be checked as a feed.
func WriteCSV(w io.Writer, s *Schedule) error {
	rows := [][]string{{"product", "contract_month", "expiry", "underlying", "kind", "description"}}
	for _, e := range s.Events {
		code := e.Product
		if e.Kind == Holiday {
			code = profile.HolidayCode
		}
		rows = append(rows, []string{code, e.ContractMonth.String(), e.Date.String(), e.Underlying, string(e.Kind), e.description()})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteJSON writes the schedule with each date's working.
func WriteJSON(w io.Writer, s *Schedule) error {
	return safetext.WriteJSON(w, s)
}
