package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/plugins/tcp"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

func appendARP(l line, arp *linklayer.ARP, format TraceFormat) line {
	labels := [...][6]string{
		OldTrace:    {"------- [", " ", "/", " ", "/", "]"},
		NewTrace:    {"-P arp -Po ", " -Pms ", " -Ps ", " -Pmd ", " -Pd ", " "},
		TaggedTrace: {"-arp:op ", " -arp:ms ", " -arp:s ", " -arp:md ", " -arp:d ", " "},
	}[format]
	operation := "REQUEST"
	if arp.IsReply {
		operation = "REPLY"
	}
	return l.text(labels[0], operation).number(labels[1], int(arp.SenderMAC)).number(labels[2], int(arp.SenderNode)).
		number(labels[3], int(arp.TargetMAC)).number(labels[4], int(arp.TargetNode)).end(labels[5])
}

func (t *Trace) appendIP(l line, p *sdk.Packet, format TraceFormat) line {
	switch format {
	case OldTrace:
		return l.number("------- [", p.Src.Node).number(":", p.Src.Port).number(" ", t.world.shown(p.Dst.Node)).number(":", p.Dst.Port).
			number(" ", p.TTL).number(" ", max(p.NextHop, 0)).end("] ")
	case NewTrace:
		return l.number("-Is ", p.Src.Node).number(".", p.Src.Port).number(" -Id ", t.world.shown(p.Dst.Node)).number(".", p.Dst.Port).
			text(" -It ", t.TypeName(p.Type)).number(" -Il ", p.Size).number(" -If ", p.Flow).number(" -Ii ", p.UID).number(" -Iv ", p.TTL).end(" ")
	}
	return l.number("-IP:s ", p.Src.Node).number(" -IP:sp ", p.Src.Port).number(" -IP:d ", t.world.shown(p.Dst.Node)).number(" -IP:dp ", p.Dst.Port).
		text(" -p ", t.TypeName(p.Type)).number(" -e ", p.Size).number(" -c ", p.Flow).number(" -i ", p.UID).number(" -IP:ttl ", p.TTL).end(" ")
}

func (t *Trace) appendProtocol(l line, p *sdk.Packet, format TraceFormat) line {
	switch p.Type {
	case udp.TypeCBR:
		return appendCBR(l, p, format)
	case tcp.TypeData, tcp.TypeAck:
		return appendTCP(l, p, format)
	}
	router := t.world.routers[p.Type]
	if describer, ok := router.Local().(PacketDescriber); ok {
		return describer.AppendTrace(l, p, format)
	}
	if router.IsZero() || router.Local() != nil {
		return l
	}
	return l.end(t.Tell(router, sdk.Signal{Name: signalDescribe, Value: sdk.Value{Int: int64(format), Packet: t.CopyPacket(p)}}).Text)
}

// hops appends the hops that p has made, and the fewest that it could make in all.
func (l line) hops(p *sdk.Packet, made, fewest string) line {
	shortest := 0
	if hop := sdk.HopHeader.Find(p); hop != nil {
		shortest = int(hop.ShortestPath)
	}
	return l.number(made, p.Forwards).number(fewest, shortest)
}

func appendCBR(l line, p *sdk.Packet, format TraceFormat) line {
	sequence := 0
	if datagram := udp.Header.Find(p); datagram != nil {
		sequence = int(datagram.Sequence)
	}
	switch format {
	case OldTrace:
		return l.number("[", sequence).hops(p, "] ", " ")
	case NewTrace:
		return l.number("-Pn cbr -Pi ", sequence).hops(p, " -Pf ", " -Po ").end(" ")
	}
	return l.number("-cbr:s ", sequence).hops(p, " -cbr:f ", " -cbr:o ").end(" ")
}

func appendTCP(l line, p *sdk.Packet, format TraceFormat) line {
	var sequence, acknowledgment int
	if segment := tcp.Header.Find(p); segment != nil {
		sequence, acknowledgment = int(segment.Sequence), int(segment.Acknowledgment)
	}
	switch format {
	case OldTrace:
		return l.number("[", sequence).number(" ", acknowledgment).hops(p, "] ", " ")
	case NewTrace:
		return l.number("-Pn tcp -Ps ", sequence).number(" -Pa ", acknowledgment).hops(p, " -Pf ", " -Po ").end(" ")
	}
	return l.number("-tcp:s ", sequence).number(" -tcp:a ", acknowledgment).hops(p, " -tcp:f ", " -tcp:o ").end(" ")
}
