package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// namesAnEnd matches the folded names that vouch for an expiry that is some days out.
var namesAnEnd = lazy.Regexp(`exp|ltd|lasttrad|lastday|^(opt(ion)?)?end|termin`)

// chooseMonthAndExpiry takes neither if they disagree, since either could be
// the vendor's fault or the guess's.
func (g *guesser) chooseMonthAndExpiry() {
	if found := g.candidates(profile.ContractMonth, g.holdsMonths); len(found) == 1 {
		months := g.readAs(profile.ContractMonth, found[0])
		if g.anyHasExpired(months) || g.areMonthsOfExpiry(months) {
			g.doubt(found[0], "holds months, which seem to be those of expiry. Name it as contract_month only if they are the months of delivery")
			return
		}
		g.accept(profile.ContractMonth, found[0])
	}
	g.choose(profile.Expiry, func(column int) bool {
		fit := g.fitOfExpiries(column)
		return fit.exact || fit.near && namesAnEnd().MatchString(profile.Fold(g.names[column]))
	})
	near := g.candidates(profile.Expiry, func(column int) bool { return g.fitOfExpiries(column).near })
	if len(near) == 1 && !g.has(profile.ContractMonth) && !g.has(profile.Maturity) && g.isOpenToNames(profile.Maturity) {
		g.accept(profile.Maturity, near[0])
	}
	for _, column := range near {
		g.doubt(column, "is within days of each expiry, and is not checked. If it is the option's last trading day, name it as expiry")
	}
}

// holdsMonths wants months with their years. A date will not do, since it may be the expiry.
func (s sample) holdsMonths(column int) bool {
	months := s.readAs(profile.ContractMonth, column)
	lacksYear := func(v *value.Value) bool { return v != nil && v.WrittenMonth.Year == "" }
	return months != nil && s.readAs(profile.Expiry, column) == nil && !slices.ContainsFunc(months, lacksYear)
}

// anyHasExpired reports whether some row's month would have expired by its trade date.
func (g *guesser) anyHasExpired(months []*value.Value) bool {
	codes, days := g.values(profile.Product), g.values(profile.TradeDate)
	for i, v := range months {
		if v == nil || v.Month == 0 || !codes[i].IsOption() {
			continue
		}
		expiry := codes[i].Product.Contract(v.Month, reference.Facts{}).Expiry.Day
		if expiry != 0 && days[i].Day() > expiry {
			return true
		}
	}
	return false
}

// areMonthsOfExpiry reports whether most rows' months are those in which another
// contract's expiry stands on the row.
func (g *guesser) areMonthsOfExpiry(months []*value.Value) bool {
	codes := g.values(profile.Product)
	for column := range g.table.Columns {
		if g.has(profile.Expiry) && g.sources[profile.Expiry].Column != column {
			continue
		}
		rows := 0
		for i, v := range g.readAs(profile.Expiry, column) {
			if v == nil || months[i] == nil || !codes[i].IsOption() || !months[i].WrittenMonth.Fits(v.Date.Month()) {
				continue
			}
			month, apart := NearestMonth(codes[i].Product, v.Date)
			if apart == 0 && month != v.Date.Month() {
				rows++
			}
		}
		if 2*rows > len(months) {
			return true
		}
	}
	return false
}

// expiryFit says whether half of a column's dates are the rules' expiries, or most are within days of them.
type expiryFit struct{ exact, near bool }

// fitOfExpiries holds each date against its row's month, or against any month
// if the row has none. One date alone could then as well be the trade date.
func (g *guesser) fitOfExpiries(column int) expiryFit {
	name := g.names[column]
	if profile.Means(name, profile.ContractMonth) && endMonths(g.daysIn(column)) {
		return expiryFit{}
	}
	codes, months := g.values(profile.Product), g.values(profile.ContractMonth)
	seen, fitted := map[string]bool{}, map[reference.ContractMonth]bool{}
	exact, near := 0, 0
	for i, v := range g.readAs(profile.Expiry, column) {
		key := codes[i].String() + months[i].String() + v.String()
		if v == nil || !codes[i].IsOption() || seen[key] {
			continue
		}
		seen[key] = true
		month, apart, isNear := nearOwnExpiry(codes[i], months[i], v.Date)
		if !isNear {
			continue
		}
		fitted[month] = true
		near++
		if apart == 0 {
			exact++
		}
	}
	isNoTradeDate := len(fitted) > 1 || g.has(profile.ContractMonth) || g.has(profile.TradeDate) || namesAnEnd().MatchString(profile.Fold(name))
	mostlyNear := isNoTradeDate && 2*near > len(seen)
	return expiryFit{exact: mostlyNear && 2*exact >= len(seen), near: mostlyNear}
}

// holdsTradeDates wants dates that do not follow from the month, and are not
// after the expiry. With no expiry known, a date could be that.
func (g *guesser) holdsTradeDates(column int) bool {
	dates := g.readAs(profile.TradeDate, column)
	if dates == nil || !g.has(profile.Expiry) && g.fitOfExpiries(column).near {
		return false
	}
	months, expiries := g.values(profile.ContractMonth), g.values(profile.Expiry)
	dayOfMonth, days := map[string]reference.Date{}, map[reference.Date]bool{}
	inTime, followsMonth := 0, true
	for i, v := range dates {
		if v == nil {
			continue
		}
		month := months[i].String() + expiries[i].String()
		followsMonth = followsMonth && (dayOfMonth[month] == 0 || dayOfMonth[month] == v.Date)
		dayOfMonth[month], days[v.Date] = v.Date, true
		if expiries[i] != nil && v.Date <= expiries[i].Date || expiries[i] == nil && months[i] != nil && v.Date < months[i].Month.Start() {
			inTime++
		}
	}
	return nearlyAll(inTime, len(dates)) && (len(days) == 1 || !followsMonth)
}
