% Solves a small mission through uavc_solve. Run it with the folder above on the path.
root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
source = fileread(fullfile(root, 'examples', 'small.uav'));
source = strrep(source, 'power <=', 'energy <= budget; power <=');

% The name has characters that mean something to a shell.
mission = [tempname() ' it''s $5 & more.uav'];
file = fopen(mission, 'w');
fprintf(file, '%s\nparam budget = 1 kJ\n', source);
fclose(file);
cleanup = onCleanup(@() delete(mission));

plan = uavc_solve(mission, 'params', struct('budget', '20 kJ'), 'seed', 3, 'time_limit', 60);
assert(isequal(size(plan.uavs(1).position_m), [9 3]));
assert(plan.objective.value == min([plan.stations.rate_bpshz]));
assert(abs(plan.objective.value - 4.521) < 0.01);
assert(plan.run.seed == 3);
assert(any(strcmp(plan.uavs(1).serves, 'school')));

timed = [tempname() '.uav'];
file = fopen(timed, 'w');
fprintf(file, '%s\n', 'horizon { duration = 4 s; slot = 1 s }', 'uav u { altitude = 50 m }', ...
  'variable bell in times', 'variable level in 0 .. 1', ...
  'state clock { start = 0 s; next = clock + slot }', ...
  'constraints all { speed <= 1 m/s; bell >= 2.5 s }', 'minimize bell + level * mean(clock)');
fclose(file);
cleanup_timed = onCleanup(@() delete(timed));
plan = uavc_solve(timed);
assert(plan.variables(strcmp({plan.variables.kind}, 'event')).values == 3);
assert(isequal(plan.shown(strcmp({plan.shown.kind}, 'state')).values, (0:4)'));

calls = {{mission}, 'uavc:noPlan'; {mission, 'method', 'guess'}, 'uavc:badInput'};
for k = 1:size(calls, 1)
  raised = '';
  try
    uavc_solve(calls{k, 1}{:});
  catch fault
    raised = fault.identifier;
  end
  assert(strcmp(raised, calls{k, 2}));
end
disp('uavc_solve: every check holds');
