/** Loads what the tests' child processes load, and ends in good order, which is when Node saves its cache. */
import '../../../shared/planner/plan.ts';
import '../../../src-main/service/service.ts';
import '../../../src-main/solving/fork.ts';
import '../../../src-main/solving/tasks.ts';
import '../../../src-main/store/copy.ts';
import '../../store/actions.ts';
