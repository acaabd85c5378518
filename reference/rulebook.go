package reference

import (
	"embed"
	"fmt"
	"slices"
	"strings"
)

//go:embed chapters/*.yaml chapters/optional.txt
var chapterFiles embed.FS

// File is the content of a YAML file, with the name to use in errors.
type File struct {
	Name string
	Data []byte
}

// Builtin returns the embedded chapters: 902A, 520B, 621B, 619B and 625B.
func Builtin() []File {
	var files []File
	for _, chapter := range []string{"902A", "520B", "621B", "619B", "625B"} {
		files = append(files, embedded(chapter))
	}
	return files
}

func embedded(name string) File {
	data, _ := chapterFiles.ReadFile("chapters/" + name + ".yaml") // Embedded, so it cannot fail.
	return File{name + ".yaml", data}
}

// Sources are the files that a Rulebook is made from.
type Sources struct {
	// Chapters is usually Builtin() and any others. A chapter replaces an
	// earlier one with the same number.
	Chapters    []File
	Resolutions []File
	Calendars   []File
}

// Rulebook is a set of chapters with their resolutions and calendar. It does
// not change once made, and is safe for concurrent use.
type Rulebook struct {
	products    []*Product
	calendar    Calendar
	resolutions []Resolution
	replaced    []string
}

// New reads and validates the sources. An error names the file and line.
func New(sources Sources) (*Rulebook, error) {
	b := &Rulebook{calendar: Calendar{changed: map[changedDay]calendarDay{}}}
	for _, file := range sources.Calendars {
		if err := b.calendar.amend(file); err != nil {
			return nil, err
		}
	}
	for _, file := range sources.Chapters {
		if err := b.addChapter(file); err != nil {
			return nil, err
		}
	}
	b.dropTakenAliases()
	if err := b.resolve(sources.Resolutions); err != nil {
		return nil, err
	}
	return b, nil
}

func (b *Rulebook) addChapter(file File) error {
	p, err := parseChapter(file, b.calendar)
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(b.products, func(old *Product) bool { return strings.EqualFold(old.Chapter, p.Chapter) }); i >= 0 {
		b.replaced = append(b.replaced, b.products[i].Chapter)
		b.products = slices.Delete(b.products, i, i+1)
	}
	for _, own := range append(p.Weeklies(), p) {
		if other := b.named(own.Code); other != nil {
			return p.at.Errorf("product %s already belongs to chapter %s; use that chapter number to replace it", own.Code, other.Chapter)
		}
	}
	b.products = append(b.products, p)
	return nil
}

// dropTakenAliases lets a product's own code outrank another's alias.
func (b *Rulebook) dropTakenAliases() {
	for _, p := range b.products {
		p.aliases = slices.DeleteFunc(p.aliases, func(alias string) bool { return b.named(alias) != nil })
	}
}

func (b *Rulebook) named(name string) *Product {
	for _, p := range b.products {
		if strings.EqualFold(name, p.Code) || strings.EqualFold(name, p.Chapter) {
			return p
		}
		for _, weekly := range p.weeklies {
			if strings.EqualFold(name, weekly.Code) {
				return weekly
			}
		}
	}
	return nil
}

// Product finds a product by its code, its chapter or an alias, in any case.
// A weekly's code gives that weekly, and its chapter gives the family.
func (b *Rulebook) Product(name string) (*Product, error) {
	if p := b.named(name); p != nil {
		return p, nil
	}
	var known []string
	for _, p := range b.products {
		if slices.Contains(p.aliases, strings.ToUpper(name)) {
			return p, nil
		}
		known = append(known, fmt.Sprintf("%s (%s)", p.Code, p.Chapter))
	}
	if c, ok := FindOptional(name); ok {
		return nil, fmt.Errorf("%q is not a known product until its chapter is loaded; add --chapter %s", name, c.Code)
	}
	return nil, fmt.Errorf("%q is not a known product; choose from %s, or load its chapter", name, strings.Join(known, ", "))
}

// Replaced lists the chapters that a later file replaced.
func (b *Rulebook) Replaced() []string {
	return slices.Compact(slices.Sorted(slices.Values(b.replaced)))
}

// Products lists one product for each chapter, in the order of their files.
func (b *Rulebook) Products() []*Product { return slices.Clone(b.products) }

// Traded lists the products that have contracts. It is Products, with each
// family replaced by its weeklies.
func (b *Rulebook) Traded() (traded []*Product) {
	for _, p := range b.products {
		if p.weeklies == nil {
			traded = append(traded, p)
		}
		traded = append(traded, p.weeklies...)
	}
	return traded
}

// WeekliesOf returns the family whose parent has a code or an alias, whether or
// not the parent's own chapter is loaded. It is nil if there is none.
func (b *Rulebook) WeekliesOf(parent string) *Product {
	code := strings.ToUpper(parent)
	if p, err := b.Product(parent); err == nil {
		code = p.Code
	} else if c, ok := FindOptional(parent); ok {
		code = c.Code
	}
	for _, p := range b.products {
		if p.parent != "" && p.parent == code {
			return p
		}
	}
	return nil
}

// Calendar returns the business-day calendar, with any changes applied.
func (b *Rulebook) Calendar() Calendar { return b.calendar }

// Resolutions lists the resolutions by effective date.
func (b *Rulebook) Resolutions() []Resolution { return slices.Clone(b.resolutions) }
