"""Times an update of `network` and of `rrn` in PyTorch, to set beside `trainer check`.

The steps, sizes and optimisers are those of the `gpu` presets, in eager mode with TF32 products.
The inputs are random, and there is no pool of puzzles, no jolt and no explaining module.
"""

import argparse
import time
from collections.abc import Callable

import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, relu, rms_norm

CELLS, DIGITS, PEERS, EDGE_KINDS = 81, 9, 20, 5
HOMES = [(cell // 27 * 3 + cell % 9 // 3, cell // 9, cell % 9) for cell in range(CELLS)]
Loss = Callable[[int], Tensor]


def group_mlp(width: int, hidden: int) -> nn.Module:
    return nn.Sequential(nn.Linear(width, hidden), nn.ReLU(), nn.Linear(hidden, width, bias=False))


def wire(*kinds: tuple[int, ...]) -> Tensor:
    """A row for each group of cells that share the homes of one kind."""
    names = [[tuple(homes[at] for at in kind) for homes in HOMES] for kind in kinds]
    return torch.tensor([[float(own == name) for own in kind] for kind in names for name in sorted(set(kind))])


def network(width: int = 32, hidden: int = 64, window: int = 4) -> tuple[nn.Module, Loss]:
    layers = nn.ModuleDict({name: group_mlp(width, hidden) for name in ("line", "box", "cell", "grid")})
    layers.update({name: nn.Linear(width + 5, width, bias=False) for name in ("send", "own")})
    layers.update({name: nn.Linear(width, width, bias=False) for name in ("segment", "up")})
    layers["readout"] = nn.Linear(width, 1, bias=False)
    wires = {"segment": wire((0, 1), (0, 2)), "line": wire((1,), (2,)), "box": wire((0,))}
    back = torch.cat(list(wires.values())).T

    def loss(puzzles: int) -> Tensor:
        state, fixed = torch.randn(puzzles, CELLS, DIGITS, width), torch.rand(puzzles, CELLS, DIGITS, 4)
        answers, total = torch.randint(DIGITS, (puzzles * CELLS,)), torch.zeros(())
        logits = layers["readout"](state).detach()
        for _ in range(window):
            seen = torch.cat([state, fixed, logits.softmax(2)], 3)
            messages = relu(layers["send"](seen))
            sums = {name: (groups @ messages.flatten(2)).unflatten(2, (DIGITS, width)) for name, groups in wires.items()}
            replies = torch.cat([layers[name](total_of / 3) for name, total_of in sums.items()], 1)
            within = messages.sum(2, keepdim=True) / 3
            heard = (back @ replies.flatten(2)).view_as(state)
            heard = heard + layers["cell"](within) + layers["grid"](within.mean(1, keepdim=True))
            state = rms_norm(state + layers["up"](relu(layers["own"](seen) + heard)), (width,))
            logits = layers["readout"](state)
            total = total + cross_entropy(logits.view(-1, DIGITS), answers)
        return total / window

    return layers, loss


def rrn(width: int = 144, hidden: int = 200, depth: int = 6, window: int = 32) -> tuple[nn.Module, Loss]:
    sizes = {"sender": (width, hidden), "receiver": (width, EDGE_KINDS * hidden), "heard": (hidden, width)}
    sizes |= {"own": (width, width), "update": (width, width), "readout": (width, DIGITS), "given": (10, width)}
    layers = nn.ModuleDict({name: nn.Linear(*size) for name, size in sizes.items()})
    layers["message"] = nn.Sequential(*(part for _ in range(depth) for part in (nn.Linear(hidden, hidden), nn.ReLU())))
    shared = [[sum((a == b) << at for at, (a, b) in enumerate(zip(one, two))) for two in HOMES] for one in HOMES]
    edges = [(to, at, shared[to][at] - 1) for to in range(CELLS) for at in range(CELLS) if at != to and shared[to][at]]
    senders = torch.tensor([at for _, at, _ in edges])
    inlets = torch.tensor([to * EDGE_KINDS + kind for to, _, kind in edges])

    def loss(puzzles: int) -> Tensor:
        state, given = torch.zeros(puzzles, CELLS, width), layers["given"](torch.rand(puzzles, CELLS, 10))
        answers, total = torch.randint(DIGITS, (puzzles * CELLS,)), torch.zeros(())
        for _ in range(window):
            state = state + given
            received = layers["receiver"](state).view(puzzles, -1, hidden).index_select(1, inlets)
            messages = layers["message"](relu(layers["sender"](state).index_select(1, senders) + received))
            heard = layers["heard"](messages.view(puzzles, CELLS, PEERS, hidden).sum(2) / 4)
            state = rms_norm(state + layers["update"](relu(heard + layers["own"](state))), (width,))
            total = total + cross_entropy(layers["readout"](state).view(-1, DIGITS), answers)
        return total / window

    return layers, loss


def examples_a_second(layers: nn.Module, loss: Loss, batch: int, shares: int, updates: int) -> float:
    matrices = [weight for weight in layers.parameters() if weight.dim() == 2 and min(weight.shape) > 10]
    others = [weight for weight in layers.parameters() if all(weight is not matrix for matrix in matrices)]
    optimisers = [torch.optim.Muon(matrices, lr=2e-3), torch.optim.AdamW(others, lr=5e-4)]

    def run(count: int) -> float:
        started = time.perf_counter()
        for _ in range(count):
            for _ in range(shares):
                (loss(batch // shares) / shares).backward()
            nn.utils.clip_grad_norm_(layers.parameters(), 1.0)
            for optimiser in optimisers:
                optimiser.step()
                optimiser.zero_grad()
        others[0].sum().item()  # Waits for the device.
        return count * batch / (time.perf_counter() - started)

    run(2)
    return run(updates)


def main() -> None:
    models: dict[str, Callable[[], tuple[nn.Module, Loss]]] = {"network": network, "rrn": rrn}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=models)
    for flag in ("--batch", "--shares", "--updates"):
        parser.add_argument(flag, type=int, required=True)
    parser.add_argument("--device", default="cuda")
    args = parser.parse_args()
    torch.set_default_device(args.device)
    torch.set_float32_matmul_precision("high")
    speed = examples_a_second(*models[args.model](), args.batch, args.shares, args.updates)
    print(f"{args.model}: {speed:.1f} examples a second")


if __name__ == "__main__":
    main()
