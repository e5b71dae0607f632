package tcl

import "iter"

// VarTable holds the variables of a namespace or object, or the elements of an
// array. It hashes, chains and grows as Tcl's table does, because scripts see
// the resulting order. The zero VarTable is empty.
type VarTable struct {
	buckets []*tableEntry
	count   int
}

type tableEntry struct {
	Var
	name string
	next *tableEntry
}

const (
	initialBuckets = 4
	maxLoad        = 3
	growthFactor   = 4
)

func hashName(name string) uint32 {
	var hash uint32
	for i := range len(name) {
		hash += hash<<3 + uint32(name[i])
	}
	return hash
}

func (t *VarTable) bucket(hash uint32) **tableEntry {
	return &t.buckets[hash&uint32(len(t.buckets)-1)]
}

// IsEmpty reports whether the table has no entry, set or not.
func (t *VarTable) IsEmpty() bool { return t.count == 0 }

// Lookup returns the named variable, which may be unset, or nil.
func (t *VarTable) Lookup(name string) *Var {
	if t.count == 0 {
		return nil
	}
	hash := hashName(name)
	for e := *t.bucket(hash); e != nil; e = e.next {
		if e.hash == hash && e.name == name {
			return &e.Var
		}
	}
	return nil
}

// Create returns the named variable, adding it unset if it is missing.
func (t *VarTable) Create(name string) *Var {
	if v := t.Lookup(name); v != nil {
		return v
	}
	if t.buckets == nil {
		t.buckets = make([]*tableEntry, initialBuckets)
	}
	e := &tableEntry{name: name, Var: Var{hash: hashName(name)}}
	t.chain(e)
	if t.count++; t.count >= maxLoad*len(t.buckets) {
		t.grow()
	}
	return &e.Var
}

func (t *VarTable) chain(e *tableEntry) {
	head := t.bucket(e.hash)
	e.next, *head = *head, e
}

func (t *VarTable) grow() {
	old := t.buckets
	t.buckets = make([]*tableEntry, growthFactor*len(old))
	for _, e := range old {
		for e != nil {
			next := e.next
			t.chain(e)
			e = next
		}
	}
}

// Prune drops the named variable if it is unset and nothing refers to it.
func (t *VarTable) Prune(name string) {
	if t.count == 0 {
		return
	}
	for link := t.bucket(hashName(name)); *link != nil; link = &(*link).next {
		if e := *link; e.name == name {
			if e.value == nil && e.extra == nil && !e.linked {
				*link = e.next
				t.count--
			}
			return
		}
	}
}

// probe mimics Tcl, which adds a missing element just to look at it and may grow the table for that.
func (t *VarTable) probe(name string) {
	if t.count+1 == maxLoad*len(t.buckets) {
		t.Create(name)
		t.Prune(name)
	}
}

func (t *VarTable) all() iter.Seq[*tableEntry] {
	return func(yield func(*tableEntry) bool) {
		for _, e := range t.buckets {
			for ; e != nil; e = e.next {
				if !yield(e) {
					return
				}
			}
		}
	}
}

// Names returns the names of the variables that are set, in Tcl's order.
func (t *VarTable) Names() []string {
	names := make([]string, 0, t.count)
	for e := range t.all() {
		if e.resolved().isSet() {
			names = append(names, e.name)
		}
	}
	return names
}

// HashOrder returns names, without repeats, as a Tcl hash table lists them after adding them in order.
func HashOrder(names []string) []string {
	var table VarTable
	for _, name := range names {
		table.Create(name)
	}
	ordered := make([]string, 0, table.count)
	for e := range table.all() {
		ordered = append(ordered, e.name)
	}
	return ordered
}
