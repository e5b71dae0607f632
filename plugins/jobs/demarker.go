package jobs

import (
	"fmt"

	"nsgo/sdk"
)

// Demarker is a FIFO queue at the far edge that counts each class and records its delays.
type Demarker struct {
	sdk.Queue
	First  float64 `ns:"demarker_arrvs1_=0" help:"packets of class 1 sent"`
	Second float64 `ns:"demarker_arrvs2_=0" help:"packets of class 2 sent"`
	Third  float64 `ns:"demarker_arrvs3_=0" help:"packets of class 3 sent"`
	Fourth float64 `ns:"demarker_arrvs4_=0" help:"packets of class 4 sent"`

	packets sdk.FIFO
	delays  [classCount]sdk.Channel
}

// DemarkerClass is Queue/Demarker.
func DemarkerClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/Demarker", Help: "a FIFO queue that records each JoBS class's delay since its Marker",
		New: func() sdk.Instance { return &Demarker{} },
		Commands: []sdk.Command{
			{Name: "trace-file", Args: "name|null", Help: "write `time delay` lines to name.1 to name.4", Run: (*Demarker).traceTo},
			{Name: "id", Args: "number", Help: "accepted for old scripts; nothing uses the number", Run: func(*Demarker, int) {}},
		},
	}
}

func (d *Demarker) traceTo(name string) {
	for i := range d.delays {
		d.delays[i] = sdk.Channel{}
		if name != noFile {
			d.delays[i] = create(&d.Object, fmt.Sprintf("%s.%d", name, i+1))
		}
	}
}

// Enqueue keeps p if there is room.
func (d *Demarker) Enqueue(p *sdk.Packet) {
	const tracing, quiet = 1, 2
	if d.packets.Len()+1 < d.Limit {
		d.packets.Push(p)
		return
	}
	d.Drop(p)
	kind := tracing
	if d.delays[0].IsZero() {
		kind = quiet
	}
	d.Stdout().Printf("Packet drops in Demarker of type:%d\n", kind)
}

// Dequeue records the oldest packet and returns it.
func (d *Demarker) Dequeue() *sdk.Packet {
	p := d.packets.Pop()
	if p == nil {
		return nil
	}
	class := classIndex(&d.Object, p)
	*[classCount]*float64{&d.First, &d.Second, &d.Third, &d.Fourth}[class]++
	if file := d.delays[class]; !file.IsZero() && d.Now() > 0 {
		file.Printf("%.5f %.5f\n", d.Now(), d.Now()-Header.Of(p).Time)
		Header.Remove(p)
	}
	return p
}
