package reference

import (
	"embed"
	"fmt"
	"slices"
	"strings"
)

//go:embed chapters/*.yaml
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
		name := chapter + ".yaml"
		data, _ := chapterFiles.ReadFile("chapters/" + name) // Embedded, so it cannot fail.
		files = append(files, File{name, data})
	}
	return files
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
}

// New reads and validates the sources. An error names the file and line.
func New(sources Sources) (*Rulebook, error) {
	b := &Rulebook{calendar: Calendar{changed: map[Date]string{}}}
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
	b.products = slices.DeleteFunc(b.products, func(old *Product) bool { return strings.EqualFold(old.Chapter, p.Chapter) })
	if other, err := b.Product(p.Code); err == nil {
		return p.at.Errorf("product %s already belongs to chapter %s; use that chapter number to replace it", p.Code, other.Chapter)
	}
	b.products = append(b.products, p)
	return nil
}

// Product finds a product by its code or its chapter, in any case.
func (b *Rulebook) Product(name string) (*Product, error) {
	var known []string
	for _, p := range b.products {
		if strings.EqualFold(name, p.Code) || strings.EqualFold(name, p.Chapter) {
			return p, nil
		}
		known = append(known, fmt.Sprintf("%s (%s)", p.Code, p.Chapter))
	}
	return nil, fmt.Errorf("%q is not a known product; choose from %s, or load its chapter", name, strings.Join(known, ", "))
}

// Products lists the products in the order of their chapter files.
func (b *Rulebook) Products() []*Product { return slices.Clone(b.products) }

// Calendar returns the business-day calendar, with any changes applied.
func (b *Rulebook) Calendar() Calendar { return b.calendar }

// Resolutions lists the resolutions by effective date.
func (b *Rulebook) Resolutions() []Resolution { return slices.Clone(b.resolutions) }
