package layout

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// addProfileValues takes what the profile states outright or finds in the path.
func (l *Layout) addProfileValues() (err error) {
	p, path := l.profile, l.table.Name
	l.outside = map[profile.Field]string{}
	maps.Copy(l.outside, p.Constants)
	for _, f := range p.Path.Fields() {
		text, matches := p.Path.Part(f, filepath.ToSlash(path))
		if !matches {
			return fmt.Errorf("%s: the path does not match the profile's pattern %s; rename the file, or change the profile's path", path, p.Path)
		}
		l.outside[f] = text
	}
	if p.TradeDateFromName.Given() {
		l.note("the trade date is taken from the file's name")
		l.day, err = p.TradeDateFromName.Date(path)
	}
	return err
}

// bindProfileValues gives those values to the fields that the rows leave unsaid.
func (b *binder) bindProfileValues() {
	for f := range profile.FieldCount {
		text, given := b.outside[f]
		if given && !b.has(f) && f.Serves(b.role) {
			b.sources[f] = constant(text)
			b.note("%s is %s, by the profile", f, cell.Quote(text))
		}
	}
}

// NamedDay returns a date in the file's name or path, whether or not it is used.
func (l *Layout) NamedDay() reference.Date {
	if form := l.profile.TradeDateFromName; form.Given() {
		if day, err := form.Date(l.table.Name); err == nil {
			return day
		}
	}
	day, _ := profile.DateIn(l.pathLessTerms())
	return day
}

// NameForm returns the form of a date in the name of a table that has no trade
// dates, or nothing.
func (l *Layout) NameForm() string {
	if l.Has(profile.TradeDate) || l.day != 0 {
		return ""
	}
	_, form := profile.DateIn(filepath.Base(l.pathLessTerms()))
	return form
}

// pathLessTerms returns the table's path without the dates in it that are a
// contract's, and so do not date the file.
func (l *Layout) pathLessTerms() string {
	days := []profile.Field{profile.Expiry, profile.Maturity, profile.UnderlyingExpiry, profile.FirstTradeDate}
	terms := append([]profile.Field{profile.ContractMonth}, days...)
	givesTerm := func(folder string) bool {
		key, _, isPartition := strings.Cut(folder, "=")
		return isPartition && key != "month" && slices.ContainsFunc(terms, func(f profile.Field) bool { return profile.Means(key, f) || l.Column(f) == key })
	}
	folders := strings.Split(filepath.ToSlash(l.table.Name), "/")
	path := strings.Join(slices.DeleteFunc(folders, givesTerm), "/")
	for _, f := range days {
		if s := l.sources[f]; s != nil && s.Fixed && s.Text != "" {
			path = strings.Replace(path, s.Text, "term", 1)
		}
	}
	return path
}
