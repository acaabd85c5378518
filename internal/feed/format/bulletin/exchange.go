package bulletin

import (
	"context"
	_ "embed"
	"regexp"
	"strings"
	"sync"

	"rulecheck/internal/feed/source"
)

//go:embed exchanges.txt
var exchangeSignsText string

// exchangeSign is a heading that shows which exchange a bulletin's rows are of.
type exchangeSign struct {
	wholeReport bool
	exchange    string
	heading     *regexp.Regexp
}

var exchangeSigns = sync.OnceValue(func() (signs []exchangeSign) {
	for line := range strings.Lines(exchangeSignsText) {
		if fields := strings.Fields(line); len(fields) > 2 && fields[0] != "#" {
			signs = append(signs, exchangeSign{fields[0] == "report", fields[1], regexp.MustCompile("(?i)" + strings.Join(fields[2:], " "))})
		}
	}
	return signs
})

// exchangeShown returns the exchange that a heading shows for its own section,
// or for its whole report.
func exchangeShown(heading string, wholeReport bool) string {
	for _, sign := range exchangeSigns() {
		if sign.wholeReport == wholeReport && sign.heading.MatchString(heading) {
			return sign.exchange
		}
	}
	return ""
}

// reportExchanges gives the exchange of each report in a file. It is blank for
// a report whose headings show none, or more than one.
func reportExchanges(ctx context.Context, s source.Stream) ([]string, error) {
	exchanges, mixed := []string{""}, false
	err := eachLine(ctx, s, func(_ int32, raw []byte, _ bool) error {
		line, shown := strings.Trim(string(raw), bulletinPadding), &exchanges[len(exchanges)-1]
		switch {
		case line == bulletinEnd:
			exchanges, mixed = append(exchanges, ""), false
		case mixed, strings.Contains(line, "   "): // A row has wide gaps.
		default:
			if exchange := exchangeShown(line, true); *shown == "" {
				*shown = exchange
			} else if exchange != "" && exchange != *shown {
				*shown, mixed = "", true
			}
		}
		return nil
	})
	return exchanges, err
}
