"""An ns agent in Python. It knows only the .proto files and docs/protocol.md.

Agent/Beacon sends a numbered packet at a fixed interval, and counts those that it gets.
"""

import base64
import os
import struct
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, Iterator

import grpc
from google.protobuf import descriptor_pb2, message_factory

PACKAGE = "nsgo.plugin.v1"
PACKET_TYPE = 900001
HEADER = struct.Struct("<i")
VARIABLES = {  # name: kind, default, help
    "agent_addr_": ("INTEGER", "-1", "address of its node"),
    "agent_port_": ("INTEGER", "-1", "its port on that node"),
    "dst_addr_": ("INTEGER", "-1", "address of its peer's node"),
    "dst_port_": ("INTEGER", "-1", "its peer's port"),
    "fid_": ("INTEGER", "0", "flow ID of its packets"),
    "packetSize_": ("INTEGER", "100", "bytes in a packet"),
    "interval_": ("TIME", "100ms", "time between packets"),
    "received_": ("INTEGER", "0", "packets received"),
    "missed_": ("INTEGER", "0", "gaps in their numbers"),
}

files = descriptor_pb2.FileDescriptorSet.FromString(base64.b64decode(os.environ["NS_DESCRIPTORS"]))
classes: dict[str, Any] = message_factory.GetMessages(list(files.file))
Message, Op, DescribeReply = (classes[f"{PACKAGE}.{name}"] for name in ("Message", "Op", "DescribeReply"))
CODE_NAMES = {value.number: value.name for value in Op.DESCRIPTOR.fields_by_name["code"].enum_type.values}


def fnv1a(name: str) -> int:
    value = 0x811C9DC5
    for byte in name.encode():
        value = (value ^ byte) * 0x01000193 & 0xFFFFFFFF
    return value


def describe(_request: bytes, _context: grpc.ServicerContext) -> Any:
    beacon = {
        "name": "Agent/Beacon",
        "help": "sends numbered packets at a fixed interval",
        "variables": [{"name": n, "kind": k, "default": d, "help": h} for n, (k, d, h) in VARIABLES.items()],
        "commands": [{"name": "target", "args": "object"}, {"name": "reset"}, {"name": "start"}, {"name": "stop"}],
    }
    return DescribeReply(plugins=[{
        "name": "beacon", "version": "1.0.0", "help": "an agent written in Python", "classes": [beacon],
        "headers": [{"name": "Beacon", "size": HEADER.size, "fields": [{"name": "Number", "kind": "SIGNED", "size": HEADER.size}]}],
        "packet_types": [{"name": "beacon", "number": PACKET_TYPE, "sequence": {"header": "Beacon", "field": "Number"}}],
    }])


@dataclass
class Beacon:
    variables: dict[str, Any] = field(default_factory=dict)
    target: int = 0
    sent: int = 0


class Simulation:
    """One side of the Events stream. Each agent's ID is also the number of its timer slot."""

    def __init__(self, inbox: Iterator[Any]) -> None:
        self.inbox = inbox
        self.agents: dict[int, Beacon] = {}
        self.state: Any = None
        self.effects: list[Any] = []
        self.timer_operations = 0

    def serve(self) -> Iterator[Any]:
        for call in self.inbox:
            self.state, self.effects = call.state, []
            result: dict[str, Any] = {}
            for op in call.ops:
                if CODE_NAMES[op.code] == "COMMAND" and op.name == b"target" and op.words:
                    yield Message(state=self.state, ops=[{"code": "RESOLVE", "value": {"text": op.words[0]}}])
                    self.agents[op.object].target = next(self.inbox).result.int
                else:
                    result = self.handle(CODE_NAMES[op.code], op)
            yield Message(is_return=True, state=self.state, ops=self.effects, result=result)

    def handle(self, code: str, op: Any) -> dict[str, Any]:
        name = op.name.decode()
        if code == "CREATE":
            self.agents[op.object] = Beacon()
        elif code == "SET":
            self.agents[op.object].variables[name] = op.value.int or op.value.real or 0
        elif code == "GET":
            return {"int" if VARIABLES[name][0] == "INTEGER" else "real": self.agents[op.object].variables[name]}
        elif code == "RECEIVE":
            self.receive(self.agents[op.object], op.value.packet)
        elif code == "FIRE" or (code, name) == ("COMMAND", "start"):
            self.send(op.object or op.peer)
        elif code == "DESTROY" or (code, name) == ("COMMAND", "stop"):
            self.change_timer("CANCEL_TIMER", op.object, 0)
        return {}

    def receive(self, agent: Beacon, packet: Any) -> None:
        for header in packet.headers:
            if header.id == fnv1a("Beacon"):
                agent.variables["missed_"] = HEADER.unpack(header.bytes)[0] - agent.variables["received_"]
                agent.variables["received_"] += 1

    def send(self, identity: int) -> None:
        agent = self.agents[identity]
        v, now = agent.variables, self.state.now.time
        packet = {
            "timestamp": now, "uid": self.state.next_uid, "size": v["packetSize_"], "type": PACKET_TYPE, "ttl": 32,
            "src_node": v["agent_addr_"], "src_port": v["agent_port_"], "dst_node": v["dst_addr_"], "dst_port": v["dst_port_"],
            "flow": v["fid_"], "interface": -1, "headers": [{"id": fnv1a("Beacon"), "bytes": HEADER.pack(agent.sent)}],
        }
        self.state.next_uid += 1
        agent.sent += 1
        self.effects.append(Op(code="RECEIVE", object=agent.target, value={"packet": packet}))
        self.change_timer("SET_TIMER", identity, now + v["interval_"])

    def change_timer(self, code: str, slot: int, time: float) -> None:
        self.timer_operations += 1
        self.effects.append(Op(code=code, peer=slot, value={"int": self.timer_operations, "real": time}))


def exit_with_host() -> None:
    os.read(int(os.environ["NS_PLUGIN_LIFELINE"]), 1)
    os._exit(0)


def main() -> None:
    if os.environ.get("NS_PLUGIN") != "nsgo-simulator-plugin":
        sys.exit("This is a plugin for ns; name it in a script with `load`.")
    threading.Thread(target=exit_with_host, daemon=True).start()
    serving = b"\x08\x01"  # grpc.health.v1.HealthCheckResponse with status SERVING
    server = grpc.server(ThreadPoolExecutor(max_workers=4), handlers=[
        grpc.method_handlers_generic_handler("grpc.health.v1.Health", {
            "Check": grpc.unary_unary_rpc_method_handler(lambda _request, _context: serving),
        }),
        grpc.method_handlers_generic_handler(f"{PACKAGE}.Plugin", {
            "Describe": grpc.unary_unary_rpc_method_handler(describe, None, DescribeReply.SerializeToString),
            "Events": grpc.stream_stream_rpc_method_handler(
                lambda inbox, _context: Simulation(inbox).serve(), Message.FromString, Message.SerializeToString),
        }),
    ])
    socket = os.path.join(os.environ["PLUGIN_UNIX_SOCKET_DIR"], "socket")
    server.add_insecure_port(f"unix:{socket}")
    server.start()
    print(f"1|1|unix|{socket}|grpc", flush=True)
    server.wait_for_termination()


if __name__ == "__main__":
    main()
