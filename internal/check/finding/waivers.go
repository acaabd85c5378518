package finding

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

type waiversFile struct {
	Version int      `json:"version" min:"1" max:"1"`
	Waivers []Waiver `json:"waivers"`
}

// Waiver accepts the findings of one code within a scope, until a date.
type Waiver struct {
	At     yamlfile.Place
	Code   string         `json:"code"`
	Scope  scope          `json:"scope" doc:"The findings that the waiver covers. A finding must match every key that is given here."`
	Reason string         `json:"reason"`
	Owner  string         `json:"owner"`
	Until  reference.Date `json:"until" doc:"The last day, in UTC, on which the waiver holds."`
}

type scope struct {
	Product string                  `json:"product,omitempty" doc:"A product code such as 9T, or a chapter such as 902A."`
	Clause  string                  `json:"clause,omitempty" doc:"A clause such as 902A.05(B), or a whole rule such as 902A.05."`
	Month   reference.ContractMonth `json:"contract_month,omitempty"`
	From    reference.Date          `json:"from,omitempty" doc:"The first trade date."`
	To      reference.Date          `json:"to,omitempty" doc:"The last trade date."`
	PutCall string                  `json:"put_call,omitempty" enum:"C,P"`
	Strikes []decimal.Decimal       `json:"strike,omitempty"`
	Field   string                  `json:"field,omitempty" doc:"The column that the finding is about, by rulecheck's name for it, such as tick_size."`
	File    string                  `json:"file,omitempty" doc:"A pattern for the file's base name, such as vendor-*.csv."`

	clauses []string
}

// ParseWaivers reads a waivers file.
func ParseWaivers(file reference.File, book *reference.Rulebook) ([]Waiver, error) {
	var parsed waiversFile
	if err := yamlfile.Decode(file.Name, file.Data, &parsed); err != nil {
		return nil, err
	}
	for i := range parsed.Waivers {
		if err := parsed.Waivers[i].resolve(book); err != nil {
			return nil, err
		}
	}
	return parsed.Waivers, nil
}

func (w *Waiver) resolve(book *reference.Rulebook) (err error) {
	s := &w.Scope
	if codeNamed(w.Code) == nil {
		return w.At.Errorf(`%q is not a finding code; "rulecheck explain" lists them`, w.Code)
	}
	if s.String() == "" {
		return w.At.Errorf("the scope is empty, which would waive every %s; name at least a product or a file", w.Code)
	}
	if _, err := filepath.Match(s.File, ""); err != nil {
		return w.At.Errorf("file %q: %w; write it like vendor-*.csv", s.File, err)
	}
	if err := new(profile.Field).UnmarshalText([]byte(s.Field)); s.Field != "" && err != nil {
		return w.At.Errorf("%w", err)
	}
	if s.Product != "" {
		p, err := book.Product(s.Product)
		switch {
		case err == nil:
			s.Product = p.Code
		case codeNamed(w.Code).Evidence == Against: // It compares products that have no chapter too.
			s.Product = strings.ToUpper(s.Product)
		default:
			return w.At.Errorf("%w", err)
		}
	}
	if s.Clause != "" {
		if s.clauses, err = Select(book, s.Clause); err != nil {
			return w.At.Errorf("%w", err)
		}
	}
	return nil
}

func (s *scope) strikeTexts() (texts []string) {
	for _, strike := range s.Strikes {
		texts = append(texts, exact.Dollars(strike))
	}
	return texts
}

func (s *scope) String() string {
	var parts []string
	for _, part := range [][2]string{
		{"", s.Product}, {"", s.Clause}, {"", s.Month.String()}, {"from ", s.From.String()}, {"to ", s.To.String()},
		{"side ", s.PutCall}, {"strike ", strings.Join(s.strikeTexts(), " ")}, {"field ", s.Field}, {"file ", s.File},
	} {
		if part[1] != "" {
			parts = append(parts, part[0]+part[1])
		}
	}
	return strings.Join(parts, ", ")
}

// fits tests the keys that a waiver is not filed under.
func (s *scope) fits(f *Fault) bool {
	switch {
	case f.Day < s.From, s.To != 0 && (f.Day == 0 || f.Day > s.To), s.clauses != nil && !slices.Contains(s.clauses, f.clause()):
		return false
	case s.File == "":
		return true
	}
	matched, _ := filepath.Match(s.File, filepath.Base(f.At.File.Name)) // The pattern was checked when it was read.
	return matched
}
