package layout

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/internal/text/lazy"
)

// A name with one of these in it is about something other than the field,
// however well its values would pass for it.
var otherMeanings = map[profile.Field]func() *regexp.Regexp{
	profile.ContractMonth: lazy.Regexp(`exp|und|fut|last|first|trade|report`),
	profile.Strike:        lazy.Regexp(`und|fut|sett|bid|ask|last|open|close|high|low|prem|vol|delta|id$|^(no|nr|row|index|seq)`),
	profile.Expiry:        lazy.Regexp(`und|^ul|udl|fut|matur|deliv|notice|pay|sett|first|start|deal`),
	profile.TradeDate:     lazy.Regexp(`und|fut|matur|deliv|notice|pay|first|start|list|activ|launch|creat|gener|file|run|extract|export|publi|updat|modif|load|prior|prev|last|exp`),
}

// guesser chooses columns by their values, for a Suggestion. It guesses only what
// the values can show and only if one column alone shows it, since a wrong
// guess would give a wrong verdict. The meaning of a price is never guessed.
type guesser struct {
	*binder
	isSided func(column int) bool
	guesses map[profile.Field]int
	off     []profile.Field
	doubts  []string
}

// guessByValues finds columns for the fields that no name gave.
func (l *Layout) guessByValues(ctx context.Context, rows [][]string) (*guesser, error) {
	g := &guesser{binder: l.newBinder(rows), isSided: l.isSided, guesses: map[profile.Field]int{}}
	g.sources = l.sources
	g.sources[profile.Label] = nil // A column such as Class may hold some other field.
	if !l.profile.CommonNames {
		return g, nil
	}
	ours, err := l.firstRowsOfKnownOptions(ctx)
	if err != nil {
		return nil, err
	}
	if len(ours) > 0 {
		g.rows = ours
		g.dropProductWithoutCodes()
	}
	if s := g.sources[profile.Underlying]; s != nil && g.isOpenToNames(profile.Underlying) && g.codesIn(s.Column).wanted {
		g.sources[profile.Underlying] = nil // It holds the option's code.
	}
	g.chooseProduct()
	g.bindSymbolParts()
	g.choose(profile.PutCall, g.holdsSides)
	g.chooseMonthAndExpiry()
	if err := g.chooseStrike(ctx); err != nil {
		return nil, err
	}
	g.choose(profile.TradeDate, g.holdsTradeDates)
	g.choose(profile.Time, g.holdsTimes)
	return g, nil
}

func (h *header) firstRowsOfKnownOptions(ctx context.Context) ([][]string, error) {
	parser := h.NewParser()
	namesOption := func(text []byte) bool {
		s, ok := parser.ParseSymbol(cell.Clean(text))
		return ok && h.codes.OfSymbol(s).IsOption()
	}
	return h.firstRows(ctx, func(cells [][]byte) bool { return slices.ContainsFunc(cells, namesOption) })
}

// dropProductWithoutCodes lets go of a column that has only the products' names.
func (g *guesser) dropProductWithoutCodes() {
	s := g.sources[profile.Product]
	if s == nil || s.Fixed || !g.isOpenToNames(profile.Product) {
		return
	}
	if held := g.codesIn(s.Column); !held.wanted && !held.otherCodes {
		g.sources[profile.Product] = nil
	}
}

// candidates lists the unused columns that hold what a field would.
func (g *guesser) candidates(f profile.Field, holds func(column int) bool) (found []int) {
	if !g.isOpen(f) || !g.isOpenToNames(f) || len(g.rows) == 0 {
		return nil
	}
	for column, name := range g.table.Columns {
		isFree := !g.isSided(column) && !g.sources.uses(column) && g.notExpiry[column] == ""
		canBeNamed := name != "" && len(g.profile.Find(g.names, name)) == 1
		meansOther := otherMeanings[f] != nil && otherMeanings[f]().MatchString(profile.Fold(name))
		if isFree && canBeNamed && !meansOther && holds(column) {
			found = append(found, column)
		}
	}
	return found
}

func (g *guesser) accept(f profile.Field, column int) {
	g.guesses[f] = column
	g.sources[f] = g.columnSource(column, ByValues)
}

func (g *guesser) doubt(column int, text string) {
	g.doubts = append(g.doubts, fmt.Sprintf("The column %s %s.", cell.Quote(g.names[column]), text))
}

func (g *guesser) choose(f profile.Field, holds func(column int) bool) {
	if found := g.candidates(f, holds); len(found) == 1 {
		g.accept(f, found[0])
	}
}

// namesAFamily matches the folded names under which a weekly may bear its monthly's code.
var namesAFamily = lazy.Regexp(`und|group|family|parent`)

// chooseProduct prefers whole symbols, which say the most. A family's code will
// do only if no other column looks like a code.
func (g *guesser) chooseProduct() {
	found := g.candidates(profile.Product, func(column int) bool { return g.codesIn(column).wanted })
	rivals := g.candidates(profile.Product, func(column int) bool { return g.codesIn(column).otherCodes && !g.holdsSides(column) })
	own := slices.DeleteFunc(slices.Clone(found), func(column int) bool { return namesAFamily().MatchString(profile.Fold(g.names[column])) })
	if len(own) > 0 || len(rivals) > 0 {
		found = own
	}
	if len(found) > 0 {
		withSymbols := slices.IndexFunc(found, func(column int) bool { return g.codesIn(column).fullSymbols })
		g.accept(profile.Product, found[max(withSymbols, 0)])
	}
}

// readAs reads a column as a field. It returns nil unless nearly all its cells
// are that. One that is not stays nil.
func (s sample) readAs(f profile.Field, column int) []*value.Value {
	from := s.columnSource(column, ByValues)
	from.Style = s.dateStyle(column)
	all, good := s.read(f, from), 0
	for _, v := range all {
		if v != nil {
			good++
		}
	}
	if !nearlyAll(good, len(all)) {
		return nil
	}
	return all
}

func nearlyAll(some, all int) bool { return some > 0 && 10*some >= 9*all }

func (s sample) holdsSides(column int) bool {
	seen := map[string]bool{}
	for _, v := range s.readAs(profile.PutCall, column) {
		seen[v.String()] = true
	}
	return seen["C"] && seen["P"]
}

func (s sample) holdsTimes(column int) bool {
	return len(s.readAs(profile.Time, column)) > 0 && strings.Contains(s.rows[0][column], ":")
}
