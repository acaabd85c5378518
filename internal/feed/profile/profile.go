// Package profile knows how vendors name and write things: the native fields,
// the built-in and users' profiles, and the vocabulary that needs no profile.
package profile

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
)

// Profile says how to read one vendor's files.
type Profile struct {
	Version     int    `json:"version" min:"1" max:"1"`
	Name        string `json:"name,omitempty"`
	Description string `json:"description,omitempty"`
	Extends     string `json:"extends,omitempty" doc:"The built-in profile to add to. By default, the one that the file is recognised as."`
	Recognise   struct {
		Format  string   `json:"format,omitempty"`
		Columns []string `json:"columns,omitempty"`
	} `json:"recognise,omitzero" doc:"How a built-in profile knows its files."`

	Sheet       string                      `json:"sheet,omitempty" doc:"The only sheet of a workbook to read."`
	Delimiter   string                      `json:"delimiter,omitempty" enum:"comma,semicolon,tab,pipe"`
	IgnoreLines []Pattern                   `json:"ignore_lines,omitempty" doc:"Patterns for lines that are not rows, such as footers."`
	CommonNames bool                        `json:"common_names,omitempty" doc:"Find the fields that are not under columns by their usual names."`
	Columns     map[Field][]string          `json:"columns,omitempty" doc:"Each field's column. Of a list, the first that the file has; an empty list turns the field off."`
	CallColumns map[Field]string            `json:"call_columns,omitempty" doc:"Where each row holds a call and a put, the columns that are the call's."`
	PutColumns  map[Field]string            `json:"put_columns,omitempty" doc:"The columns that are the put's."`
	Split       []Split                     `json:"split,omitempty" doc:"Fields taken from part of a column, where they have no column of their own."`
	Path        Pattern                     `json:"path,omitzero" doc:"Fields that have no column, taken from the file's path by a regular expression whose groups are named after them."`
	Constants   map[Field]string            `json:"constants,omitempty" doc:"Fields that have no column, each with its value for every row."`
	Exchange    string                      `json:"exchange,omitempty" doc:"The exchange of rows that name none."`
	Products    map[string]string           `json:"products,omitempty" doc:"The vendor's codes, each with the exchange's code for it."`
	Values      map[Field]map[string]string `json:"values,omitempty" blank:"allowed" doc:"For a field, the vendor's words, each with the native word. An empty word is a blank."`
	Nulls       []string                    `json:"nulls,omitempty" doc:"More texts that mean blank."`

	DateOrder         string                     `json:"date_order,omitempty" enum:"day-first,month-first"`
	DecimalMark       string                     `json:"decimal_mark,omitempty" enum:"point,comma"`
	Zone              zone                       `json:"zone,omitzero" doc:"The zone of times that carry none, such as America/Chicago."`
	TradeDateFromName DateForm                   `json:"trade_date_from_name,omitzero" doc:"The form of the date in each file's name, such as YYYYMMDD."`
	Scales            map[Field]map[string]Scale `json:"scales,omitempty" lone:"*" doc:"What a field's numbers are divided by: one power of ten, or one for each product."`
	ScalesRequired    []Field                    `json:"scales_required,omitempty" doc:"Fields that cannot be read for a product without its scale."`
	GlobexStrikes     bool                       `json:"globex_strikes,omitempty" doc:"Strikes are scaled as in Globex symbols, for the products whose scale is known."`
	ImpliedDecimals   int                        `json:"implied_decimals,omitempty" max:"18" doc:"Decimal places of numbers written without a point."`
	UnderlyingSettle  string                     `json:"underlying_settle,omitempty" enum:"prior-day,same-day" doc:"Which day's settlement the underlying_settle column holds. A same-day price sets the next day's ladder."`

	Coverage struct {
		Strikes      string   `json:"strikes,omitempty" enum:"all,traded" doc:"With traded, an absent strike is not a fault."`
		AllStrikesOn []string `json:"all_strikes_on,omitempty" doc:"Exchanges whose products have every strike even so."`
		Days         string   `json:"days,omitempty" enum:"all,some" doc:"With some, an absent day is not a fault."`
	} `json:"coverage,omitzero"`
	Updates bool `json:"updates,omitempty" doc:"Rows are updates: an option may repeat, and the trade date is that of the session which its timestamp falls in."`
}

// Split takes fields from parts of a column.
type Split struct {
	Column   string  `json:"column"`
	Pattern  Pattern `json:"pattern" doc:"A regular expression whose groups are named after fields."`
	Optional bool    `json:"optional,omitempty" doc:"Leave it out if it matches none of the first rows."`
}

// Pattern is a regular expression whose named groups are fields.
type Pattern struct{ *regexp.Regexp }

func (p *Pattern) UnmarshalText(text []byte) (err error) {
	p.Regexp, err = regexp.Compile(string(text))
	if err != nil {
		return fmt.Errorf("%w; write the pattern in RE2 syntax, inside single quotes", err)
	}
	for _, name := range p.SubexpNames() {
		if name != "" {
			err = errors.Join(err, new(Field).UnmarshalText([]byte(name)))
		}
	}
	return err
}

// Fields returns the fields that the groups name.
func (p Pattern) Fields() []Field {
	if p.Regexp == nil {
		return nil
	}
	var all []Field
	for _, name := range p.SubexpNames() {
		var f Field
		if name != "" && f.UnmarshalText([]byte(name)) == nil {
			all = append(all, f)
		}
	}
	return all
}

// Part returns a field's part of a text, and whether the text matches.
func (p Pattern) Part(f Field, text string) (string, bool) {
	m := p.FindStringSubmatch(text)
	if m == nil {
		return "", false
	}
	return strings.TrimSpace(m[p.SubexpIndex(f.String())]), true
}

type zone struct{ *time.Location }

func (z *zone) UnmarshalText(text []byte) (err error) {
	z.Location, err = time.LoadLocation(string(text))
	if err != nil || z.Location == time.Local || len(text) == 0 {
		return fmt.Errorf("the zone %q is not known; use a name such as America/New_York", text)
	}
	return nil
}

// Scale is a power of ten, held as its exponent so that dividing is exact.
type Scale int32

func (s *Scale) UnmarshalText(text []byte) error {
	if d, err := exact.Parse(string(text)); err == nil {
		for exponent := int32(-18); exponent <= 18; exponent++ {
			if d.Equal(decimal.New(1, exponent)) {
				*s = Scale(exponent)
				return nil
			}
		}
	}
	return fmt.Errorf("the scale %q is not a power of ten; write it like 100", text)
}

var plainScalar = lazy.Regexp(`^\w+([ ./-]+\w+)*$`)

// Scalar writes a file's own text as it must stand inside a line of a profile.
func Scalar(text string) string {
	if plainScalar().MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	quoted := strconv.QuoteToGraphic(text) // A message must carry no control character.
	return "'" + strings.NewReplacer("'", "''", `\"`, `"`, `\\`, `\`).Replace(quoted[1:len(quoted)-1]) + "'"
}

// Label names the profile in a report.
func (p *Profile) Label() string {
	if p.Extends != "" && p.Extends != Native {
		return p.Name + " over " + p.Extends
	}
	return p.Name
}

// Translate gives the native word for one that the profile's values list.
func (p *Profile) Translate(f Field, text string) string {
	if len(p.Values[f]) > 0 {
		for _, theirs := range slices.Sorted(maps.Keys(p.Values[f])) {
			if strings.EqualFold(text, theirs) {
				return p.Values[f][theirs]
			}
		}
	}
	return text
}

// IsNull reports whether a text means blank.
func (p *Profile) IsNull(text string) bool {
	same := func(null string) bool { return strings.EqualFold(text, null) }
	return text == "" || slices.ContainsFunc(common().Nulls, same) || slices.ContainsFunc(p.Nulls, same)
}

// ScaleOf returns what a product's numbers in a field are divided by. It prefers
// the product's code, then the vendor's for it, then its family or chapter, then
// Globex's scale, then the scale for all.
func (p *Profile) ScaleOf(f Field, code, family, chapter string) (Scale, bool) {
	names := []string{code}
	for theirs, ours := range p.Products {
		if strings.EqualFold(ours, code) {
			names = append(names, theirs)
		}
	}
	slices.Sort(names[1:])
	for _, name := range append(names, family, chapter, "*") {
		if by, known := SymbologyOf("globex").Scales[family]; known && name == "*" && f == Strike && p.GlobexStrikes {
			return by, true
		}
		for _, written := range slices.Sorted(maps.Keys(p.Scales[f])) {
			if strings.EqualFold(written, name) {
				return p.Scales[f][written], true
			}
		}
	}
	return 0, false
}
