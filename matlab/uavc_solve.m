function plan = uavc_solve(mission, varargin)
%UAVC_SOLVE Solve a uavc mission, and return its verified plan as a struct.
%   PLAN = UAVC_SOLVE(MISSION) solves the .uav file MISSION. PLAN has the fields
%   of plan.json, such as PLAN.objective.value and PLAN.uavs(1).position_m,
%   which is N+1 by 3. The kind of each of PLAN.variables tells the choices and
%   the events, and that of each of PLAN.shown the states, which have N+1 values.
%
%   PLAN = UAVC_SOLVE(MISSION, NAME, VALUE, ...) takes these options:
%     'params'  A struct of values for the mission's params, as in
%               struct('budget', '30 kJ').
%     'data'    A struct of arrays for the mission's given data.
%     'output'  A folder for the report, figures and tables. Without it,
%               nothing is kept on disk.
%   Any other name is a flag of "uavc compile-and-solve", as in 'seed', 3 or
%   'time_limit', '30s'. A time limit without a unit is in seconds.
%
%   An error has the identifier uavc:badInput, uavc:noPlan, uavc:failed or
%   uavc:notFound. The command is that of the clone or archive which holds this
%   file, or else the uavc on the PATH.

  if mod(numel(varargin), 2) ~= 0
    error('uavc:badInput', 'Options come in pairs of a name and a value.');
  end
  scratch = tempname();
  mkdir(scratch);
  cleanup = onCleanup(@() remove_folder(scratch));

  folder = fullfile(scratch, 'out');
  flags = {};
  for k = 1:2:numel(varargin)
    name = strrep(char(varargin{k}), '_', '-');
    value = varargin{k + 1};
    if strcmp(name, 'params')
      for param = fieldnames(value)'
        flags{end + 1} = ['--set=' param{1} '=' as_text(value.(param{1}))]; %#ok<AGROW>
      end
    elseif strcmp(name, 'data')
      file = fullfile(scratch, 'data.mat');
      save('-v7', file, '-struct', 'value');
      for given = fieldnames(value)'
        flags{end + 1} = ['--data=' given{1} '=' file]; %#ok<AGROW>
      end
    elseif strcmp(name, 'output')
      folder = char(value);
    elseif strcmp(name, 'time-limit') && isnumeric(value)
      flags{end + 1} = ['--time-limit=' as_text(value) 's']; %#ok<AGROW>
    else
      flags{end + 1} = ['--' name '=' as_text(value)]; %#ok<AGROW>
    end
  end

  run_uavc([{'compile-and-solve', '--quiet', ['--output=' folder]}, flags, {'--', char(mission)}]);
  exported = fullfile(scratch, 'mat');
  run_uavc({'export', '--format=mat', ['--output=' exported], '--', fullfile(folder, 'plan.json')});
  stored = load(fullfile(exported, 'plan.mat'));
  plan = stored.plan;
end

function run_uavc(words)
  quoted = cellfun(@quote, [{launcher()}, words], 'UniformOutput', false);
  [code, printed] = system([strjoin(quoted, ' ') ' 2>&1']);
  switch code
    case 0
      for line = regexp(printed, '[^\n]*warning: [^\n]*', 'match')
        warning('uavc:warning', '%s', line{1});
      end
    case 2
      error('uavc:badInput', '%s', strtrim(printed));
    case 3
      error('uavc:noPlan', '%s', strtrim(printed));
    case {127, 9009}
      error('uavc:notFound', 'There is no uavc command. Put its folder on the PATH.');
    otherwise
      error('uavc:failed', '%s', strtrim(printed));
  end
end

function command = launcher()
  home = fileparts(fileparts(mfilename('fullpath')));
  if ispc()
    candidates = {fullfile(home, 'bin', 'uavc.cmd')};
  else
    candidates = {fullfile(home, 'bin', 'uavc'), fullfile(home, 'uavc')};
  end
  candidates = [candidates(isfile(candidates)), {'uavc'}];
  command = candidates{1};
end

% SYSTEM runs a shell, which must take each word as it is.
function word = quote(word)
  if ~ispc()
    word = ['''' strrep(word, '''', '''\''''') ''''];
  elseif any(word == '"' | word == '%')
    error('uavc:badInput', 'Windows cannot pass a quote or a percent sign on: %s', word);
  else
    word = ['"' word '"'];
  end
end

function text = as_text(value)
  if isnumeric(value)
    text = sprintf('%.17g', value);
  else
    text = char(value);
  end
end

function remove_folder(folder)
  if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
  end
  rmdir(folder, 's');
end
