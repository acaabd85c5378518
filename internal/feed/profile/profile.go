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
	Extends     string `json:"extends,omitempty" doc:"The built-in profile that this profile adds to. By default, it is the built-in profile that fits the file."`
	Recognise   struct {
		Format  string   `json:"format,omitempty"`
		Columns []string `json:"columns,omitempty"`
	} `json:"recognise,omitzero" doc:"The signs by which a built-in profile recognises the files that it can read."`

	Sheet       string                      `json:"sheet,omitempty" doc:"The only sheet of a workbook to read."`
	Delimiter   string                      `json:"delimiter,omitempty" enum:"comma,semicolon,tab,pipe"`
	IgnoreLines []Pattern                   `json:"ignore_lines,omitempty" doc:"Regular expressions for lines that are not data, such as footers. Those lines are skipped."`
	CommonNames bool                        `json:"common_names,omitempty" doc:"If true, a field that is not listed under columns is looked for by its usual column names."`
	Columns     map[Field][]string          `json:"columns,omitempty" doc:"For each field, the name of the vendor's column that holds it. Given a list of names, rulecheck uses the first that the file has. An empty list turns the field off."`
	CallColumns map[Field]string            `json:"call_columns,omitempty" doc:"If each row holds both a call and a put, the columns that belong to the call."`
	PutColumns  map[Field]string            `json:"put_columns,omitempty" doc:"If each row holds both a call and a put, the columns that belong to the put."`
	Split       []Split                     `json:"split,omitempty" doc:"Rules that take fields out of part of a column, such as a symbol. They apply to fields that have no column of their own."`
	Path        Pattern                     `json:"path,omitzero" doc:"A regular expression that takes fields out of the file's path, if they have no column. Name each group after its field."`
	Constants   map[Field]string            `json:"constants,omitempty" doc:"Fields that have no column, each with its value for every row."`
	Exchange    string                      `json:"exchange,omitempty" doc:"The exchange to assume for rows that do not name one."`
	Products    map[string]string           `json:"products,omitempty" doc:"A map from each of the vendor's product codes to the exchange's code."`
	Values      map[Field]map[string]string `json:"values,omitempty" blank:"allowed" doc:"For each field, a map from the vendor's words to rulecheck's words. Map a word to an empty text to read it as a blank."`
	Nulls       []string                    `json:"nulls,omitempty" doc:"Other texts that the vendor writes in place of a blank."`

	DateOrder         string                     `json:"date_order,omitempty" enum:"day-first,month-first"`
	DecimalMark       string                     `json:"decimal_mark,omitempty" enum:"point,comma"`
	Zone              zone                       `json:"zone,omitzero" doc:"The time zone of times that are written without one, such as America/Chicago."`
	TradeDateFromName DateForm                   `json:"trade_date_from_name,omitzero" doc:"The form of the date in each file's name, such as YYYYMMDD, or DDMMMYYYY for 23DEC2026."`
	Scales            map[Field]map[string]Scale `json:"scales,omitempty" lone:"*" doc:"For each field, the power of ten by which its numbers are divided. Give one number for all products, or one for each product."`
	ScalesRequired    []Field                    `json:"scales_required,omitempty" doc:"The fields that are read for a product only if that product's scale is known."`
	GlobexStrikes     bool                       `json:"globex_strikes,omitempty" doc:"Strikes are scaled as in Globex symbols, for the products whose scale is known."`
	ImpliedDecimals   int                        `json:"implied_decimals,omitempty" max:"18" doc:"Decimal places of numbers written without a point."`
	UnderlyingSettle  string                     `json:"underlying_settle,omitempty" enum:"prior-day,same-day" doc:"Which day's settlement the underlying_settle column holds. A same-day price sets the next day's ladder."`

	Coverage struct {
		Strikes      string   `json:"strikes,omitempty" enum:"all,traded" doc:"Give traded if the file lists only the strikes that have traded. An absent strike is then no error."`
		AllStrikesOn []string `json:"all_strikes_on,omitempty" doc:"The exchanges for which the file lists every strike, even though strikes is set to traded."`
		Days         string   `json:"days,omitempty" enum:"all,some" doc:"Give some if the feed is not meant to have every business day. An absent day is then no error."`
	} `json:"coverage,omitzero"`
	Updates bool `json:"updates,omitempty" doc:"If true, each row is an update, so an option may have several rows. A row's trade date is that of the trading session in which its timestamp falls."`
}

// Split takes fields from parts of a column.
type Split struct {
	Column   string  `json:"column"`
	Pattern  Pattern `json:"pattern" doc:"A regular expression whose groups are named after fields."`
	Optional bool    `json:"optional,omitempty" doc:"If true, this rule is ignored when its pattern matches none of the file's first rows."`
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
