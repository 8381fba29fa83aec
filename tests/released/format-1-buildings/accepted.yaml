# Findings that a reviewer has accepted. `compliance accept` adds to this; a later entry replaces an earlier one.
format: 1
accepted:
  - {"member": "CT-1", "id": "pile.mean", "reason": "有静载试验报告", "by": "审查人", "date": "2026-12-20", "inputs": "705619f16f72533ff818ac51"}
